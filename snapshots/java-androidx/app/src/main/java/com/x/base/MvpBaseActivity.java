package com.x.base;

import android.graphics.Color;
import android.graphics.Insets;
import android.graphics.drawable.ColorDrawable;
import android.os.Build;
import android.os.Bundle;
import android.view.View;
import android.view.ViewGroup;
import android.view.WindowInsets;
import android.view.WindowInsetsController;

import androidx.annotation.IdRes;
import androidx.annotation.LayoutRes;
import androidx.annotation.NonNull;
import androidx.annotation.Nullable;
import androidx.annotation.RequiresApi;
import androidx.appcompat.app.AppCompatActivity;
import androidx.fragment.app.Fragment;

/**
 * Hosts one screen's fragment.
 *
 * Created once by scaffold-mvp, which never overwrites it. Edit or move it freely.
 *
 * @author Tester
 * @since 2026/01/02
 */
public abstract class MvpBaseActivity extends AppCompatActivity {

    private final int layoutId;
    private final int containerId;

    protected MvpBaseActivity(@LayoutRes int layoutId, @IdRes int containerId) {
        this.layoutId = layoutId;
        this.containerId = containerId;
    }

    @NonNull
    protected abstract Fragment createFragment();

    @Override
    protected void onCreate(@Nullable Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(layoutId);
        if (Build.VERSION.SDK_INT >= 35 && isStatusBarTransparent()) {
            keepActionBarBelowStatusBar();
            matchStatusBarIconsToBackground();
        }
        // With saved state, the fragment manager brings the fragment back by itself.
        if (savedInstanceState == null) {
            getSupportFragmentManager().beginTransaction()
                    .add(containerId, createFragment())
                    .commit();
        }
    }

    /** Android 15 ignores the theme's status bar color, unless the app is older or opts out. */
    @SuppressWarnings("deprecation")
    @RequiresApi(35)
    private boolean isStatusBarTransparent() {
        return getWindow().getStatusBarColor() == Color.TRANSPARENT;
    }

    /** Left alone, some action bars cover the content, and others slide under the status bar. */
    @RequiresApi(35)
    private void keepActionBarBelowStatusBar() {
        if (getSupportActionBar() == null) {
            return;
        }
        View root = ((ViewGroup) getWindow().getDecorView()).getChildAt(0);
        root.setOnApplyWindowInsetsListener(new View.OnApplyWindowInsetsListener() {
            @NonNull
            @Override
            public WindowInsets onApplyWindowInsets(@NonNull View view, @NonNull WindowInsets insets) {
                Insets bars = insets.getInsets(
                        WindowInsets.Type.systemBars() | WindowInsets.Type.displayCutout());
                view.setPadding(bars.left, bars.top, bars.right, bars.bottom);
                return insets.inset(bars);
            }
        });
    }

    @RequiresApi(35)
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
