package com.example.ferry.signup;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;

import android.widget.TextView;
import com.example.ferry.R;
import com.example.ferry.harbour.Logbook;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;

/** Every habit is kept, though only the other screens show that it is one. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 35)
public class HomeMadeTest {
    @Test
    public void opens() {
        ActivityController<SignupActivity> controller = Robolectric.buildActivity(SignupActivity.class).setup();
        SignupActivity activity = controller.get();

        assertSame(activity, activity.skipper.post());
        assertEquals("Signup", activity.<TextView>findViewById(R.id.masthead).getText().toString());
        assertEquals("signup", Logbook.lastStamp);

        controller.pause().stop().destroy();
        assertNull(activity.skipper.post());
    }
}
