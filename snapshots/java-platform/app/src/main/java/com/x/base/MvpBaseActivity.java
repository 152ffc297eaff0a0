package com.x.base;

import android.annotation.TargetApi;
import android.app.Activity;
import android.graphics.Color;
import android.graphics.Insets;
import android.graphics.drawable.ColorDrawable;
import android.os.Build;
import android.os.Bundle;
import android.view.View;
import android.view.ViewGroup;
import android.view.WindowInsets;
import android.view.WindowInsetsController;

/**
 * Hosts one screen's fragment.
 *
 * Created once by scaffold-mvp, which never overwrites it. Edit or move it freely.
 *
 * @author Tester
 * @since 2026/01/02
 */
@SuppressWarnings("deprecation")
public abstract class MvpBaseActivity extends Activity {

    private final int layoutId;
    private final int containerId;

    protected MvpBaseActivity(int layoutId, int containerId) {
        this.layoutId = layoutId;
        this.containerId = containerId;
    }

    protected abstract android.app.Fragment createFragment();

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(layoutId);
        if (Build.VERSION.SDK_INT >= 35 && isStatusBarTransparent()) {
            keepActionBarBelowStatusBar();
            matchStatusBarIconsToBackground();
        }
        // With saved state, the fragment manager brings the fragment back by itself.
        if (savedInstanceState == null) {
            getFragmentManager().beginTransaction()
                    .add(containerId, createFragment())
                    .commit();
        }
    }

    /** Android 15 ignores the theme's status bar color, unless the app is older or opts out. */
    @TargetApi(35)
    private boolean isStatusBarTransparent() {
        return getWindow().getStatusBarColor() == Color.TRANSPARENT;
    }

    /** Left alone, some action bars cover the content, and others slide under the status bar. */
    @TargetApi(35)
    private void keepActionBarBelowStatusBar() {
        if (getActionBar() == null) {
            return;
        }
        View root = ((ViewGroup) getWindow().getDecorView()).getChildAt(0);
        root.setOnApplyWindowInsetsListener(new View.OnApplyWindowInsetsListener() {
            @Override
            public WindowInsets onApplyWindowInsets(View view, WindowInsets insets) {
                Insets bars = insets.getInsets(
                        WindowInsets.Type.systemBars() | WindowInsets.Type.displayCutout());
                view.setPadding(bars.left, bars.top, bars.right, bars.bottom);
                return insets.inset(bars);
            }
        });
    }

    @TargetApi(35)
    private void matchStatusBarIconsToBackground() {
        View decor = getWindow().getDecorView();
        WindowInsetsController controller = decor.getWindowInsetsController();
        if (controller != null && decor.getBackground() instanceof ColorDrawable) {
            int background = ((ColorDrawable) decor.getBackground()).getColor();
            int darkIcons = WindowInsetsController.APPEARANCE_LIGHT_STATUS_BARS;
            boolean isLight = Color.luminance(background) > 0.5f;
            controller.setSystemBarsAppearance(isLight ? darkIcons : 0, darkIcons);
        }
    }
}
