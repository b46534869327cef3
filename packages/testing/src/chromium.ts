import type { Browser, BrowserContextOptions, Page } from 'playwright-core'
import { beforeAll, describe, onTestFinished } from 'vitest'
import { needProgram } from './programs.ts'

export interface TestBrowser {
  /**
   * A page in a profile of its own, closed when the running test ends. For a second tab with the same
   * cookies, use `page.context().newPage()`.
   */
  newPage(options?: BrowserContextOptions): Promise<Page>
}

// Without these, Chromium calls home at every start.
const quietFlags = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]

const unwantedFeatures = [
  // From Playwright's own list, which a second --disable-features replaces.
  ...[
    'AvoidUnnecessaryBeforeUnloadCheckSync',
    'DestroyProfileOnBrowserClose',
    'HttpsUpgrades',
    'LensOverlay',
  ],
  ...['HttpsFirstBalancedModeAutoEnable', 'MediaRouter', 'PaintHolding', 'ThirdPartyStoragePartitioning'],
  ...['AvoidCorsURLLoaderRestartOnRedirect', 'OptimizationHints', 'NetworkTimeServiceQuerying', 'AimEnabled'],
  'PreconnectToSearch',
  // Each new profile would load its address bar's menus as two pages, at several times the cost of the test's own.
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'SpareRendererForSitePerProcess'],
]

/**
 * Declares `suite` with one headless Chromium for all its tests: the one that the CHROMIUM variable names,
 * or else the one on PATH. With neither, the suite is skipped as `needProgram` describes.
 *
 * @example
 * describeInChromium('the home page', ({ newPage }) => {
 *   test('greets', async () => {
 *     const page = await newPage({ baseURL })
 *     await page.goto('/')
 *     await page.getByText('Hello').waitFor()
 *   })
 * })
 */
export function describeInChromium(title: string, suite: (browser: TestBrowser) => void): void {
  const executablePath = process.env.CHROMIUM || needProgram('chromium', 'chromium')

  describe.runIf(executablePath)(title, { timeout: 90_000 }, () => {
    let browser: Browser

    beforeAll(async () => {
      const { chromium } = await import('playwright-core')
      browser = await chromium.launch({
        executablePath,
        args: [...quietFlags, `--disable-features=${unwantedFeatures}`],
      })
      return () => browser.close()
    }, 120_000)

    suite({
      async newPage(options) {
        const profile = await browser.newContext(options)
        onTestFinished(() => profile.close())
        return profile.newPage()
      },
    })
  })
}
