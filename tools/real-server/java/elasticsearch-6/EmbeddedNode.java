import java.util.List;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.env.Environment;
import org.elasticsearch.node.InternalSettingsPreparer;
import org.elasticsearch.node.Node;
import org.elasticsearch.painless.PainlessPlugin;
import org.elasticsearch.plugins.Plugin;

/** A node of 6.5 to 6.8 with its modules on the class path. */
final class EmbeddedNode extends Node {
    private EmbeddedNode(Environment environment, List<Class<? extends Plugin>> plugins) {
        super(environment, plugins, true);
    }

    static Node create(Settings base, List<Class<? extends Plugin>> plugins) {
        // The node itself loads what other modules add to Painless only from installed modules.
        new PainlessPlugin().reloadSPI(EmbeddedNode.class.getClassLoader());
        return new EmbeddedNode(InternalSettingsPreparer.prepareEnvironment(base, null), plugins);
    }

    @Override
    protected void registerDerivedNodeNameWithLogger(String nodeName) {}
}
