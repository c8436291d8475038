import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.List;

/** For a node in a network namespace of its own, where it has only a loopback. Requests come in by a Unix socket. */
final class NetworkGuard {
    private static final int AF_INET = 2;
    private static final int SOCK_DGRAM = 2;
    private static final long SIOCSIFFLAGS = 0x8914;
    private static final short IFF_UP = 1;
    private static final int IFREQ_BYTES = 40;
    private static final int IFREQ_FLAGS_OFFSET = 16;

    static NetworkGuard install() throws Throwable {
        // The loopback of a new namespace is down too, so whatever is up belongs to the machine.
        for (NetworkInterface device : interfaces()) {
            if (device.isUp()) throw new IllegalStateException("not in a network namespace of its own: found " + device.getName());
        }
        raiseLoopback();
        return new NetworkGuard();
    }

    private static Iterable<NetworkInterface> interfaces() {
        try {
            return NetworkInterface.networkInterfaces().toList();
        } catch (IOException noneHasAnAddress) {
            return List.of();
        }
    }

    /** What `ip link set lo up` does, on machines without that program too. */
    private static void raiseLoopback() throws Throwable {
        MethodHandle socket = function("socket", FunctionDescriptor.of(JAVA_INT, JAVA_INT, JAVA_INT, JAVA_INT));
        MethodHandle ioctl = function("ioctl", FunctionDescriptor.of(JAVA_INT, JAVA_INT, JAVA_LONG, ADDRESS));
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment request = arena.allocate(IFREQ_BYTES, Long.BYTES);
            request.setString(0, "lo");
            request.set(JAVA_SHORT, IFREQ_FLAGS_OFFSET, IFF_UP);
            int descriptor = (int) socket.invoke(AF_INET, SOCK_DGRAM, 0);
            if ((int) ioctl.invoke(descriptor, SIOCSIFFLAGS, request) != 0) throw new IOException("the loopback did not come up");
        }
    }

    private static MethodHandle function(String name, FunctionDescriptor signature) {
        Linker linker = Linker.nativeLinker();
        return linker.downcallHandle(linker.defaultLookup().findOrThrow(name), signature);
    }

    void open(int httpPort, int transportPort) throws IOException {
        ServerSocketChannel door = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        door.bind(UnixDomainSocketAddress.of(System.getProperty("docproof.socket")));
        Thread.ofPlatform().daemon().start(() -> {
            while (door.isOpen()) {
                try {
                    SocketChannel caller = door.accept();
                    Thread.ofPlatform().daemon().start(() -> relay(caller, httpPort));
                } catch (IOException failure) {
                    failure.printStackTrace();
                }
            }
        });
    }

    private static void relay(SocketChannel caller, int httpPort) {
        try (caller; SocketChannel node = SocketChannel.open(new InetSocketAddress("127.0.0.1", httpPort))) {
            node.setOption(StandardSocketOptions.TCP_NODELAY, true);
            Thread.ofPlatform().daemon().start(() -> copy(caller, node));
            copy(node, caller);
        } catch (IOException failure) {
            failure.printStackTrace();
        }
    }

    private static void copy(SocketChannel from, SocketChannel to) {
        ByteBuffer buffer = ByteBuffer.allocate(64 * 1024);
        try (to) {
            while (from.read(buffer.clear()) >= 0) {
                buffer.flip();
                while (buffer.hasRemaining()) to.write(buffer);
            }
        } catch (IOException hungUp) {
            // Closing the other side passes the news on.
        }
    }
}
