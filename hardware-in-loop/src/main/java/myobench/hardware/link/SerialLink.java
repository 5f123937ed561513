package myobench.hardware.link;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** A serial port at 8N1, through jSerialComm. */
public final class SerialLink implements Link {
    private static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");
    private static final int EAGAIN = 11;
    private static final int EBUSY = 16;
    private static final int WINDOWS_ACCESS_DENIED = 5;

    private final String name;
    private final SerialPort port;

    private SerialLink(String name, SerialPort port) {
        this.name = name;
        this.port = port;
    }

    public static SerialLink open(String name, int baud) {
        String path = WINDOWS ? "\\\\.\\" + name.substring(name.lastIndexOf('\\') + 1) : devicePath(name);
        SerialPort port = describe(path);
        port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, (int) (1000 * POLL_S), 0);
        if (!port.openPort(0)) {
            int code = port.getLastErrorCode();
            boolean busy = WINDOWS ? code == WINDOWS_ACCESS_DENIED : code == EAGAIN || code == EBUSY;
            throw new DeviceException(name
                    + (busy
                            ? ": the port is busy; close the other program that has it open"
                            : ": cannot be opened as a serial port (system error " + code
                                    + "); check the name with myobench hil ports, and that the device is on"));
        }
        return new SerialLink(name, port);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int read(byte[] into) {
        int length = port.readBytes(into, into.length);
        if (length < 0) {
            throw gone();
        }
        return length;
    }

    @Override
    public void write(byte[] bytes) {
        if (port.writeBytes(bytes, bytes.length) < bytes.length) {
            throw gone();
        }
    }

    @Override
    public void discard() {
        port.flushIOBuffers();
    }

    @Override
    public void close() {
        port.closePort();
    }

    private static String devicePath(String name) {
        try {
            Path path = Path.of(name).toRealPath();
            if (Files.isRegularFile(path) || Files.isDirectory(path)) {
                throw new DeviceException(name + ": is not a serial port; check the name with myobench hil ports");
            }
            if (!Files.isReadable(path) || !Files.isWritable(path)) {
                throw new DeviceException(
                        name + ": permission denied; join the port's group, usually dialout, and log in again");
            }
            return path.toString();
        } catch (IOException | InvalidPathException e) {
            throw new DeviceException(
                    name + ": no such port; check the cable, and the name with myobench hil ports", e);
        }
    }

    /**
     * {@code SerialPort.getCommPort} would first open every built-in UART, which can reset other instruments on the
     * bench. Its constructor touches nothing.
     */
    private static SerialPort describe(String path) {
        try {
            Class<String> text = String.class;
            Constructor<SerialPort> constructor =
                    SerialPort.class.getDeclaredConstructor(text, text, text, text, text, text, int.class, int.class);
            constructor.setAccessible(true);
            SerialPort port = constructor.newInstance(path, "", "", "", "", "", -1, -1);
            // The library lets go of its ports as the program exits, but only after hooks of its own.
            SerialPort.addShutdownHook(new Thread(Interruption::awaitWatchers));
            return port;
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new DeviceException(
                    path + ": the serial library cannot be loaded; check that the temporary folder allows programs", e);
        }
    }
}
