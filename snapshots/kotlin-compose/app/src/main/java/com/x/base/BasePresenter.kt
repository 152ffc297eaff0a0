package com.x.base

/**
 * A screen's logic. It outlives a rotation, and holds the view only while that view exists.
 *
 * Created once by scaffold-mvp, which never overwrites it. Edit or move it freely.
 *
 * @author Tester
 * @since 2026/01/02
 */
interface BasePresenter<V : BaseView> {
    /** The view has been created. */
    fun attachView(view: V)

    /** The attached view is about to be shown. Called again each time it comes back. */
    fun start()

    /** The view is being destroyed: let go of it. */
    fun detachView()
}
