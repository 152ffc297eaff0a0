import androidx.navigation.NavController;
import androidx.navigation.fragment.NavHostFragment;

/** The members of LoginLifecycleTest for a Fragment that is a destination of the app's one Activity. */
class Destination {
    private void launch() {
        controller = Robolectric.buildActivity(LoginActivity.class).setup();
        navigateTo(R.id.nav_login);
    }

    private void pushAnotherFragment() {
        navigateTo(R.id.nav_help);
    }

    private void goBack() {
        assertTrue(navigation().popBackStack());
        fragments().executePendingTransactions();
    }

    private void navigateTo(int destination) {
        navigation().navigate(destination);
        fragments().executePendingTransactions();
    }

    private NavHostFragment host() {
        return (NavHostFragment) controller.get().getSupportFragmentManager().findFragmentById(R.id.host);
    }

    private NavController navigation() {
        return host().getNavController();
    }

    private FragmentManager fragments() {
        return host().getChildFragmentManager();
    }

    private Fragment fragment() {
        return fragments().getPrimaryNavigationFragment();
    }

    private ViewGroup container() {
        return (ViewGroup) host().requireView();
    }
}
