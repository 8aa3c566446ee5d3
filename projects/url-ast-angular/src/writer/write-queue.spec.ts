import { applyChanges } from '../query/change';
import { exactUrlKey } from '../query/url-key';
import { Pace } from './pace';
import { WriteQueue } from './write-queue';

/** A queue on a page that has no router. A navigation stays in flight until `finish` or `refuse` ends it. */
function startQueue({ interval = 0 } = {}) {
  const world = { queryParams: {}, page: 'list', isBusy: false, sent: [] };
  let target;
  const queue = new WriteQueue(
    {
      url: () => ({ queryParams: world.queryParams, fragment: null }),
      checkers: () => [],
      lastNavigationId: () => undefined,
      page: () => world.page,
      hasFailedToStart: () => false,
      isIdle: () => !world.isBusy,
      fits: (changes) => JSON.stringify(applyChanges(world, changes).queryParams).length < 100,
      visibleUrl: () => undefined,
      navigate(changes, history) {
        const { queryParams } = applyChanges(world, changes);
        target = queryParams;
        world.isBusy = true;
        world.sent.push({ ...queryParams, ...(history === 'push' && { history }) });
        return new Promise(() => undefined);
      },
      setTimer(ms, callback) {
        const timer = setTimeout(callback, ms);
        return () => clearTimeout(timer);
      },
      onChange: () => undefined,
    },
    new Pace(interval),
  );
  const end = (changes = {}, result = 'arrived') => {
    Object.assign(world, { isBusy: false }, changes);
    queue.onNavigationOver(result);
  };
  return {
    queue,
    world,
    end,
    finish: () => end({ queryParams: target }),
    async write(key, text, { resets = [], delay = undefined, push = false } = {}) {
      const { page } = world;
      const writes = [
        { urlKey: exactUrlKey(key), texts: [text], isChange: () => world.queryParams[key] !== text, delay, push },
      ];
      const request = { writes, checker: () => undefined, resetsOf: () => resets.map(exactUrlKey) };
      return (await queue.onRequest({ ...request, isLive: () => world.page === page }))[0];
    },
  };
}

const pass = (ms = 0) => jest.advanceTimersByTimeAsync(ms);
const plainLink = (isToShownUrl = false) => ({ isToShownUrl, decides: () => false });
const debounce = (ms) => ({ delay: { kind: 'debounce', ms } });
const throttle = (ms) => ({ delay: { kind: 'throttle', ms } });

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

describe('the outcome of a write', () => {
  it('is landed once its navigation has put it in the URL, and no timer is left', async () => {
    const { write, finish, queue } = startQueue();
    const outcome = write('q', 'a');
    await pass();
    finish();
    expect(await outcome).toBe('landed');
    expect(queue.isEmpty()).toBe(true);
    expect(jest.getTimerCount()).toBe(0);
  });

  it.each([
    ['blocked', 'refused'],
    ['failed', 'failed'],
  ])('is %s when its navigation ends as %s', async (expected, result) => {
    const { write, end, world } = startQueue();
    const outcome = write('q', 'a');
    await pass();
    end({}, result);
    await pass(5_000);
    expect(await outcome).toBe(expected);
    expect(world.sent).toHaveLength(1);
  });

  it('is that of the write that replaced it', async () => {
    const { write, finish } = startQueue();
    const outcomes = [write('q', 'a', debounce(50)), write('q', 'b')];
    await pass();
    finish();
    expect(await Promise.all(outcomes)).toEqual(['landed', 'landed']);
  });

  it('is overruled by a later navigation that changes its key', async () => {
    const { write, queue, end } = startQueue();
    const outcome = write('q', 'a', debounce(50));
    queue.onNavigationStart(plainLink());
    end({ queryParams: { q: 'b' } });
    expect(await outcome).toBe('overruled');
  });

  it.each([
    ['its page is gone', ({ end }) => end({ page: 'other' })],
    ['the user goes back', ({ queue }) => queue.onLeave()],
  ])('is abandoned when %s', async (_, leave) => {
    const app = startQueue();
    const outcome = app.write('q', 'a', debounce(50));
    leave(app);
    expect(await outcome).toBe('abandoned');
    await pass();
    expect(jest.getTimerCount()).toBe(0);
  });

  it('is blocked when the URL has no room left for it', async () => {
    const { write, world } = startQueue();
    const outcome = write('q', 'x'.repeat(60));
    world.queryParams = { other: 'x'.repeat(60) };
    await pass();
    expect(await outcome).toBe('blocked');
    expect(world.sent).toEqual([]);
  });
});

describe('a write whose navigation another cancels', () => {
  it.each([
    ['is sent again behind one that sets another key', false, { sort: 'x' }, [{ q: 'a' }, { q: 'a', sort: 'x' }]],
    ['gives way to one that stays at the URL that is shown', true, {}, [{ q: 'a' }]],
  ])('%s', async (_, isToShownUrl, queryParams, sent) => {
    const { write, queue, end, world } = startQueue();
    write('q', 'a');
    await pass();
    queue.onNavigationSuperseded();
    queue.onNavigationStart(plainLink(isToShownUrl));
    end({ queryParams });
    await pass();
    expect(world.sent).toEqual(sent);
  });
});

describe('timing', () => {
  it('holds a write that is due until the router is idle', async () => {
    const { write, world, end } = startQueue();
    world.isBusy = true;
    write('q', 'a');
    await pass(1_000);
    expect(world.sent).toEqual([]);
    end();
    await pass();
    expect(world.sent).toEqual([{ q: 'a' }]);
  });

  it('throttles: the first write at once, then one per interval, then the last', async () => {
    const { write, world, finish } = startQueue();
    for (let step = 0; step <= 40; step++) {
      if (step <= 25) write('x', String(step), throttle(100));
      await pass(10);
      if (world.isBusy) finish();
    }
    expect(world.sent.map(({ x }) => x)).toEqual(['0', '9', '19', '25']);
    expect(jest.getTimerCount()).toBe(0);
  });

  it('keeps the push of a write that it replaces, unless that one has had its entry', async () => {
    const { write, world, finish } = startQueue();
    write('tab', 'a', { push: true });
    write('tab', 'b');
    await pass();
    write('tab', 'c');
    finish();
    await pass();
    expect(world.sent).toEqual([{ tab: 'b', history: 'push' }, { tab: 'c' }]);
  });

  it('lets a reset overrule an earlier write that is still waiting', async () => {
    const { write, world, finish } = startQueue();
    const outcome = write('page', '3', debounce(500));
    await pass(10);
    write('q', 'a', { resets: ['page'] });
    await pass();
    finish();
    await pass(1_000);
    expect(await outcome).toBe('overruled');
    expect(world.sent).toEqual([{ q: 'a' }]);
  });

  it.each([
    [160, 10_000],
    [480, 30_000],
  ])(
    'with an interval of %d ms, sends at most 80 in %d ms, a burst at once, and the last',
    async (interval, window) => {
      const { write, world, finish } = startQueue({ interval });
      const times = [];
      for (let step = 0; step < 2_500; step++) {
        if (step < 2_400) write('x', String(step));
        await pass(16);
        if (!world.isBusy) continue;
        times.push(Date.now());
        finish();
      }
      const busiest = Math.max(
        ...times.map((start) => times.filter((at) => at >= start && at <= start + window).length),
      );
      expect(busiest).toBeLessThanOrEqual(80);
      expect(busiest).toBeGreaterThan(70);
      expect(world.sent.slice(0, 15).map(({ x }) => Number(x))).toEqual([...Array(15).keys()]);
      expect(world.queryParams).toEqual({ x: '2399' });
      expect(jest.getTimerCount()).toBe(0);
    },
  );
});

describe('a write that keeps being blocked', () => {
  async function attempt({ write, world, end }, text, takes = 0) {
    const before = world.sent.length;
    write('page', text);
    await pass(takes);
    if (world.isBusy) end();
    return world.sent.length > before;
  }

  it.each([0, 2_000])('is held back after three attempts that each take %d ms, for a second', async (takes) => {
    const app = startQueue();
    const tried = [];
    for (let count = 0; count < 4; count++) tried.push(await attempt(app, '10', count < 3 ? takes : 0));
    expect(tried).toEqual([true, true, true, false]);
    expect(await attempt(app, '11')).toBe(true);
    await pass(1_000);
    expect(await attempt(app, '10')).toBe(true);
  });
});
