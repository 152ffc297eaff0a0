package com.x.login

import com.x.base.BasePresenter
import com.x.base.BaseView

/**
 * @author Tester
 * @since 2026/01/02
 */
interface LoginContract {

    interface View : BaseView {
        fun showMessage(message: String)
    }

    interface Presenter : BasePresenter<View>
}
