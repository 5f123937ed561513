package myobench.hardware.link;

/** A device is missing, busy, silent or gone. The message names it, and says what to check. */
public final class DeviceException extends RuntimeException {
    public DeviceException(String message) {
        super(message);
    }

    public DeviceException(String message, Throwable cause) {
        super(message, cause);
    }
}
