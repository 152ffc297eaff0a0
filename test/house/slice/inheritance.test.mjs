import { it } from 'vitest';
import { activity, drops, has } from '../support.mjs';

const HEADER = 'extends LibraryActivity implements OnRefreshListener';
const ON_REFRESH = '@Override void onRefresh() { }';

it('drops a library’s listener with its one method', drops('Refresh', activity(ON_REFRESH, HEADER)));
it(
  'keeps the listener when its methods cannot be told from the base’s',
  has('implements OnRefreshListener', activity(`${ON_REFRESH}\n@Override void onRefreshEnd() { }`, HEADER)),
);
