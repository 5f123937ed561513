package myobench.hardware.emulator;

import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.Arrays;
import myobench.hardware.link.DeviceException;

/** The device's end of a Linux pseudo-terminal. Any serial program can open the other end. */
final class PseudoTerminal implements DevicePort {
    /** O_RDWR, O_NOCTTY, O_NONBLOCK and O_CLOEXEC. */
    private static final int OPEN_FLAGS = 0x2 | 0x100 | 0x800 | 0x80000;

    private static final short POLLIN = 0x1;
    private static final short POLLHUP = 0x10;
    private static final int TERMIOS_BYTES = 256;

    /** The C library's own names. */
    interface Libc extends Library {
        int posix_openpt(int flags);

        int grantpt(int fd);

        int unlockpt(int fd);

        int ptsname_r(int fd, byte[] name, NativeLong length);

        int tcgetattr(int fd, Pointer termios);

        void cfmakeraw(Pointer termios);

        int tcsetattr(int fd, int when, Pointer termios);

        int open(String path, int flags);

        int poll(Pointer fds, NativeLong count, int timeoutMs);

        NativeLong read(int fd, byte[] into, NativeLong length);

        NativeLong write(int fd, byte[] bytes, NativeLong length);

        int close(int fd);
    }

    private final Libc libc;
    private final int master;
    private final String path;
    private final Memory pollfd;

    PseudoTerminal() {
        if (!Platform.isLinux()) {
            throw new DeviceException("pseudo-terminals need Linux; elsewhere give --tcp");
        }
        libc = Native.load("c", Libc.class);
        master = libc.posix_openpt(OPEN_FLAGS);
        byte[] name = new byte[128];
        if (master < 0
                || libc.grantpt(master) != 0
                || libc.unlockpt(master) != 0
                || libc.ptsname_r(master, name, new NativeLong(name.length)) != 0) {
            throw new DeviceException("no pseudo-terminal can be made; check that /dev/pts is mounted");
        }
        path = Native.toString(name);
        try (Memory termios = new Memory(TERMIOS_BYTES)) {
            libc.tcgetattr(master, termios);
            libc.cfmakeraw(termios);
            libc.tcsetattr(master, 0, termios);
        }
        // Only once the other end has been closed does a poll tell that nobody is there.
        libc.close(libc.open(path, OPEN_FLAGS));
        pollfd = new Memory(8);
        pollfd.setInt(0, master);
        pollfd.setShort(4, POLLIN);
    }

    @Override
    public String path() {
        return path;
    }

    @Override
    public boolean attached() {
        libc.poll(pollfd, new NativeLong(1), 0);
        return (pollfd.getShort(6) & POLLHUP) == 0;
    }

    @Override
    public int read(byte[] into) {
        return Math.max(0, libc.read(master, into, new NativeLong(into.length)).intValue());
    }

    @Override
    public byte[] write(byte[] bytes) {
        int written = libc.write(master, bytes, new NativeLong(bytes.length)).intValue();
        return Arrays.copyOfRange(bytes, Math.max(0, written), bytes.length);
    }

    @Override
    public void close() {
        libc.close(master);
    }
}
