import java.util.List;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.env.Environment;
import org.elasticsearch.node.InternalSettingsPreparer;
import org.elasticsearch.node.Node;
import org.elasticsearch.plugins.Plugin;

/** A node of 5.x with its modules on the class path. */
final class EmbeddedNode extends Node {
    private EmbeddedNode(Environment environment, List<Class<? extends Plugin>> plugins) {
        super(environment, plugins);
    }

    static Node create(Settings base, List<Class<? extends Plugin>> plugins) {
        return new EmbeddedNode(InternalSettingsPreparer.prepareEnvironment(base, null), plugins);
    }
}
