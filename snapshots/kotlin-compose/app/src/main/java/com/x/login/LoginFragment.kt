package com.x.login

import android.os.Bundle
import android.view.LayoutInflater
import android.view.View
import android.view.ViewGroup
import androidx.compose.material3.MaterialTheme
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.setValue
import androidx.compose.ui.platform.ComposeView
import androidx.compose.ui.platform.ViewCompositionStrategy
import com.x.base.MvpBaseFragment

/**
 * @author Tester
 * @since 2026/01/02
 */
class LoginFragment :
    MvpBaseFragment<LoginContract.View, LoginContract.Presenter>(),
    LoginContract.View {

    private var message by mutableStateOf("")

    override fun createPresenter(): LoginContract.Presenter = LoginPresenter()

    override fun onCreateView(
        inflater: LayoutInflater,
        container: ViewGroup?,
        savedInstanceState: Bundle?
    ): View = ComposeView(requireContext()).apply {
        setViewCompositionStrategy(ViewCompositionStrategy.DisposeOnViewTreeLifecycleDestroyed)
        setContent {
            MaterialTheme {
                LoginScreen(message = message)
            }
        }
    }

    override fun showMessage(message: String) {
        this.message = message
    }

    companion object {
        @JvmStatic
        fun newInstance(): LoginFragment = LoginFragment()
    }
}
