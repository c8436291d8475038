import java.security.Permission;
import java.security.Policy;
import java.security.ProtectionDomain;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Lets the node connect to its own ports and resolve no name, whatever a request configures. */
@SuppressWarnings("removal")
final class NetworkGuard extends SecurityManager {
    private static final Set<String> OWN_HOSTS = Set.of("127.0.0.1", "localhost");
    /** The JDK asks with this port before it resolves a name. */
    private static final int NAME_LOOKUP = -1;

    private final Set<Integer> ownPorts = ConcurrentHashMap.newKeySet();

    static NetworkGuard install() {
        NetworkGuard guard = new NetworkGuard();
        // Under a security manager, the expression module asks the policy itself which classes it may load.
        Policy.setPolicy(new Policy() {
            @Override
            public boolean implies(ProtectionDomain domain, Permission permission) {
                return true;
            }
        });
        System.setSecurityManager(guard);
        return guard;
    }

    void open(int httpPort, int transportPort) {
        ownPorts.add(httpPort);
        ownPorts.add(transportPort);
    }

    @Override
    public void checkConnect(String host, int port) {
        if (OWN_HOSTS.contains(host) && (port == NAME_LOOKUP || ownPorts.contains(port))) return;
        String address = port == NAME_LOOKUP ? host : host + ":" + port;
        throw new SecurityException("this node connects only to itself, not to [" + address + "]");
    }

    @Override
    public void checkConnect(String host, int port, Object context) {
        checkConnect(host, port);
    }

    @Override
    public void checkPermission(Permission permission) {}

    @Override
    public void checkPermission(Permission permission, Object context) {}
}
