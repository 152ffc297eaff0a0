package rig;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import android.app.Activity;
import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Color;
import android.view.View;
import android.view.WindowInsetsController;
import com.example.app.login.LoginActivity;
import java.util.List;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.ParameterizedRobolectricTestRunner;
import org.robolectric.ParameterizedRobolectricTestRunner.Parameter;
import org.robolectric.ParameterizedRobolectricTestRunner.Parameters;
import org.robolectric.Robolectric;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;

/** Draws the Login screen in each theme of the property `themes`, a list such as "Theme.A,Theme.B at night". */
@RunWith(ParameterizedRobolectricTestRunner.class)
@Config(sdk = 35)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
public class SystemBarsTest {
    private static final String AT_NIGHT = " at night";
    // What WCAG asks of icons.
    private static final double READABLE_CONTRAST = 3;

    @Parameter
    public String theme;

    private Activity activity;
    private WindowWithBars window;

    @Parameters(name = "{0}")
    public static List<String> themes() {
        return List.of(System.getProperty("themes").split(","));
    }

    @Before
    public void launch() {
        RuntimeEnvironment.setQualifiers(theme.endsWith(AT_NIGHT) ? "+night" : "+notnight");
        ActivityController<LoginActivity> controller = Robolectric.buildActivity(LoginActivity.class);
        activity = controller.get();
        int style = idOf(theme.replace(AT_NIGHT, ""), "style");
        assertTrue("there is no such theme", style != 0);
        activity.setTheme(style);
        controller.setup();
        window = new WindowWithBars(activity);
    }

    @Test
    public void contentStartsRightBelowTheBars() {
        window.assertContentIsClearOfTheSystemBars();
        View bar = actionBar();
        int barsEnd = bar == null ? WindowWithBars.STATUS_BAR : WindowWithBars.boundsOf(bar).bottom;
        assertEquals("the top of the content", barsEnd, window.content().top);
    }

    @Test
    public void statusBarIconsAreReadable() {
        int appearance = activity.getWindow().getInsetsController().getSystemBarsAppearance();
        boolean darkIcons = (appearance & WindowInsetsController.APPEARANCE_LIGHT_STATUS_BARS) != 0;
        int background = colorBehindTheStatusBar();

        double contrast = contrast(darkIcons ? Color.BLACK : Color.WHITE, background);
        String seen = String.format("%s icons on #%08X", darkIcons ? "dark" : "white", background);
        assertTrue(seen, contrast >= READABLE_CONTRAST);
    }

    @SuppressWarnings("deprecation")
    private int colorBehindTheStatusBar() {
        // Robolectric does not draw the bar itself.
        int barColor = activity.getWindow().getStatusBarColor();
        if (Color.alpha(barColor) == 255) {
            return barColor;
        }
        View decor = activity.getWindow().getDecorView();
        Bitmap picture = Bitmap.createBitmap(decor.getWidth(), decor.getHeight(), Bitmap.Config.ARGB_8888);
        decor.draw(new Canvas(picture));
        int color = picture.getPixel(decor.getWidth() / 2, WindowWithBars.STATUS_BAR / 2);
        assertEquals("the opacity of what was drawn", 255, Color.alpha(color));
        return color;
    }

    private static double contrast(int one, int other) {
        double ratio = (Color.luminance(one) + 0.05) / (Color.luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    /** The platform and AppCompat each have an id of this name. */
    private View actionBar() {
        View platformBar = activity.findViewById(idOf("android:action_bar", "id"));
        return platformBar != null ? platformBar : activity.findViewById(idOf("action_bar", "id"));
    }

    private int idOf(String name, String type) {
        return activity.getResources().getIdentifier(name, type, activity.getPackageName());
    }
}
