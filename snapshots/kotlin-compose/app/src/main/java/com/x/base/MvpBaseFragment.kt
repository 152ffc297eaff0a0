package com.x.base

import android.os.Bundle
import android.view.View
import androidx.fragment.app.Fragment
import androidx.lifecycle.ViewModel
import androidx.lifecycle.ViewModelProvider

/**
 * Owns a screen's presenter and ties it to the view's lifecycle. A subclass implements [V].
 *
 * Created once by scaffold-mvp, which never overwrites it. Edit or move it freely.
 *
 * @author Tester
 * @since 2026/01/02
 */
abstract class MvpBaseFragment<V : BaseView, P : BasePresenter<V>> : Fragment() {

    private var fetchedPresenter: P? = null

    /** The same one after a rotation. Available once the fragment is attached. */
    protected val presenter: P
        get() = fetchedPresenter ?: fetchPresenter()

    protected abstract fun createPresenter(): P

    override fun onCreate(savedInstanceState: Bundle?) {
        super.onCreate(savedInstanceState)
        // Fetched now, so that it is still at hand after the fragment is detached.
        fetchedPresenter = fetchPresenter()
    }

    @Suppress("UNCHECKED_CAST")
    override fun onViewCreated(view: View, savedInstanceState: Bundle?) {
        super.onViewCreated(view, savedInstanceState)
        presenter.attachView(this as V)
    }

    override fun onStart() {
        super.onStart()
        presenter.start()
    }

    override fun onDestroyView() {
        presenter.detachView()
        super.onDestroyView()
    }

    @Suppress("UNCHECKED_CAST")
    private fun fetchPresenter(): P {
        val provider = ViewModelProvider(this, ViewModelProvider.NewInstanceFactory())
        val holder = provider[PresenterHolder::class.java]
        return holder.presenter as P? ?: createPresenter().also { holder.presenter = it }
    }

    /** Carries the presenter across configuration changes. */
    class PresenterHolder : ViewModel() {
        var presenter: BasePresenter<*>? = null
    }
}
