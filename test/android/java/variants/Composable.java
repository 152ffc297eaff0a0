import android.view.Choreographer;
import androidx.compose.ui.node.RootForTest;
import androidx.compose.ui.platform.AndroidUiDispatcher;
import androidx.compose.ui.platform.ComposeView;
import androidx.compose.ui.semantics.SemanticsNode;
import androidx.compose.ui.semantics.SemanticsProperties;
import java.time.Duration;
import kotlin.coroutines.ContinuationInterceptor;
import org.robolectric.shadows.ShadowLooper;

/** The members of LoginLifecycleTest for a Fragment that shows a composable. */
class Composable {
    private ComposeView composeView;

    private void launch() {
        // Compose's dispatcher outlives a test, and would wait for messages that Robolectric dropped with the last one.
        Object dispatcher = AndroidUiDispatcher.Companion.getMain().get(ContinuationInterceptor.Key);
        Choreographer.FrameCallback pending = ReflectionHelpers.getField(dispatcher, "dispatchCallback");
        pending.doFrame(0);
        controller = Robolectric.buildActivity(LoginActivity.class).setup();
        navigateTo(R.id.nav_login);
    }

    private void assertShowsTheMessage() {
        assertEquals("[Login]", textNode().getConfig().get(SemanticsProperties.INSTANCE.getText()).toString());
    }

    private void assertIsClearOfTheSystemBars() {
        textNode();
        new WindowWithBars(controller.get());
        int height = controller.get().getWindow().getDecorView().getHeight();
        float middle = (WindowWithBars.STATUS_BAR + height - WindowWithBars.NAVIGATION_BAR) / 2f;
        androidx.compose.ui.geometry.Rect text = textNode().getBoundsInWindow();
        assertEquals("the middle of the text", middle, (text.getTop() + text.getBottom()) / 2, 2);
    }

    private void assertHoldsNoViews(Fragment fragment) {
        assertFalse("the composition outlived the view", composeView.getHasComposition());
    }

    private LoginPresenter presenter() {
        textNode();
        return (LoginPresenter) ReflectionHelpers.callInstanceMethod(MvpBaseFragment.class, fragment(), "getPresenter");
    }

    private SemanticsNode textNode() {
        composeView = (ComposeView) fragment().requireView();
        ShadowLooper.shadowMainLooper().idleFor(Duration.ofMillis(100));
        assertTrue("there is no composition", composeView.getHasComposition());
        RootForTest root = (RootForTest) composeView.getChildAt(0);
        root.measureAndLayoutForTest();
        SemanticsNode node = root.getSemanticsOwner().getUnmergedRootSemanticsNode();
        while (!node.getChildren().isEmpty()) {
            node = node.getChildren().get(0);
        }
        return node;
    }
}
