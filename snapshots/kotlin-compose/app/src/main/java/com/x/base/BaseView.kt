package com.x.base

/**
 * What every screen's view can do.
 *
 * Created once by scaffold-mvp, which never overwrites it. Edit or move it freely.
 *
 * @author Tester
 * @since 2026/01/02
 */
interface BaseView
