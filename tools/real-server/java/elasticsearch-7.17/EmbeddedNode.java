import java.util.List;
import java.util.Map;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.env.Environment;
import org.elasticsearch.node.InternalSettingsPreparer;
import org.elasticsearch.node.Node;
import org.elasticsearch.plugins.Plugin;

/** A node of 7.17 with its modules on the class path. */
final class EmbeddedNode extends Node {
    private EmbeddedNode(Environment environment, List<Class<? extends Plugin>> plugins) {
        super(environment, plugins, true);
    }

    static Node create(Settings base, List<Class<? extends Plugin>> plugins) {
        return new EmbeddedNode(InternalSettingsPreparer.prepareEnvironment(base, Map.of(), null, () -> "node-0"), plugins);
    }
}
