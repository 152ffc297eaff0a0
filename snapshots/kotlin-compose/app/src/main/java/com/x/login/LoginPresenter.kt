package com.x.login

/**
 * @author Tester
 * @since 2026/01/02
 */
class LoginPresenter : LoginContract.Presenter {

    private var view: LoginContract.View? = null

    override fun attachView(view: LoginContract.View) {
        this.view = view
    }

    override fun start() {
        view?.showMessage("Login")
    }

    override fun detachView() {
        view = null
    }
}
