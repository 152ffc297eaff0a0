package rig;

import static org.junit.Assert.assertTrue;

import android.app.Activity;
import android.graphics.Insets;
import android.graphics.Rect;
import android.view.View;
import android.view.WindowInsets;

/** The window of a running screen, laid out under system bars. Robolectric has none, so this supplies them. */
class WindowWithBars {
    static final int STATUS_BAR = 120;
    static final int NAVIGATION_BAR = 90;

    private final Activity activity;
    private final View decor;

    WindowWithBars(Activity activity) {
        this.activity = activity;
        decor = activity.getWindow().getDecorView();
        decor.dispatchApplyWindowInsets(new WindowInsets.Builder()
                .setInsets(WindowInsets.Type.statusBars(), Insets.of(0, STATUS_BAR, 0, 0))
                .setInsets(WindowInsets.Type.navigationBars(), Insets.of(0, 0, 0, NAVIGATION_BAR))
                .build());
        decor.forceLayout();
        decor.measure(exactly(decor.getWidth()), exactly(decor.getHeight()));
        decor.layout(0, 0, decor.getWidth(), decor.getHeight());
    }

    void assertContentIsClearOfTheSystemBars() {
        Rect content = content();
        int spaceBelow = decor.getHeight() - content.bottom;
        assertTrue("the content has no height", content.height() > 0);
        assertTrue("under the status bar: " + content.top + " px above", content.top >= STATUS_BAR);
        assertTrue("under the navigation bar: " + spaceBelow + " px below", spaceBelow >= NAVIGATION_BAR);
    }

    /** The area in which the fragment's layout places its children. */
    Rect content() {
        int message = activity.getResources().getIdentifier("message", "id", activity.getPackageName());
        View root = (View) activity.findViewById(message).getParent();
        Rect content = boundsOf(root);
        content.inset(root.getPaddingLeft(), root.getPaddingTop(), root.getPaddingRight(), root.getPaddingBottom());
        return content;
    }

    static Rect boundsOf(View view) {
        int[] corner = new int[2];
        view.getLocationInWindow(corner);
        return new Rect(corner[0], corner[1], corner[0] + view.getWidth(), corner[1] + view.getHeight());
    }

    private static int exactly(int pixels) {
        return View.MeasureSpec.makeMeasureSpec(pixels, View.MeasureSpec.EXACTLY);
    }
}
