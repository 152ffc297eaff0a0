package com.x.base

import android.annotation.TargetApi
import android.graphics.Color
import android.graphics.drawable.ColorDrawable
import android.os.Build
import android.os.Bundle
import android.support.v4.app.Fragment
import android.support.v7.app.AppCompatActivity
import android.view.ViewGroup
import android.view.WindowInsets
import android.view.WindowInsetsController

/**
 * Hosts one screen's fragment.
 *
 * Created once by scaffold-mvp, which never overwrites it. Edit or move it freely.
 *
 * @author Tester
 * @since 2026/01/02
 */
abstract class MvpBaseActivity(private val layoutId: Int, private val containerId: Int) :
    AppCompatActivity() {

    protected abstract fun createFragment(): Fragment

    override fun onCreate(savedInstanceState: Bundle?) {
        super.onCreate(savedInstanceState)
        setContentView(layoutId)
        if (Build.VERSION.SDK_INT >= 35 && isStatusBarTransparent()) {
            keepActionBarBelowStatusBar()
            matchStatusBarIconsToBackground()
        }
        // With saved state, the fragment manager brings the fragment back by itself.
        if (savedInstanceState == null) {
            supportFragmentManager.beginTransaction()
                .add(containerId, createFragment())
                .commit()
        }
    }

    /** Android 15 ignores the theme's status bar color, unless the app is older or opts out. */
    @Suppress("DEPRECATION")
    @TargetApi(35)
    private fun isStatusBarTransparent() = window.statusBarColor == Color.TRANSPARENT

    /** Left alone, some action bars cover the content, and others slide under the status bar. */
    @TargetApi(35)
    private fun keepActionBarBelowStatusBar() {
        if (supportActionBar == null) return
        val root = (window.decorView as ViewGroup).getChildAt(0)
        root.setOnApplyWindowInsetsListener { view, insets ->
            val types = WindowInsets.Type.systemBars() or WindowInsets.Type.displayCutout()
            val bars = insets.getInsets(types)
            view.setPadding(bars.left, bars.top, bars.right, bars.bottom)
            insets.inset(bars)
        }
    }

    @TargetApi(35)
    private fun matchStatusBarIconsToBackground() {
        val background = window.decorView.background as? ColorDrawable ?: return
        val darkIcons = WindowInsetsController.APPEARANCE_LIGHT_STATUS_BARS
        val isLight = Color.luminance(background.color) > 0.5f
        window.insetsController?.setSystemBarsAppearance(if (isLight) darkIcons else 0, darkIcons)
    }
}
