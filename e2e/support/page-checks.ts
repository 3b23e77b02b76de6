import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

/** Axe finds nothing serious in the part of the page that is ours. */
export async function expectAccessible(
	page: Page,
	selector: string
): Promise< void > {
	// Colours that are still fading would be measured half-way.
	await page.evaluate( () =>
		document
			.getAnimations()
			.forEach(
				( animation ) =>
					animation.effect?.getComputedTiming().iterations !==
						Infinity && animation.finish()
			)
	);
	const { violations } = await new AxeBuilder( { page } )
		.include( selector )
		.analyze();
	const serious = violations.filter(
		( { impact } ) => impact === 'serious' || impact === 'critical'
	);

	expect(
		serious.flatMap( ( { id, nodes } ) =>
			nodes.map(
				( node ) => `${ id }: ${ node.html }\n${ node.failureSummary }`
			)
		)
	).toEqual( [] );
}

/** The page does not scroll sideways. */
export async function expectNothingCutOff( page: Page ): Promise< void > {
	await expect
		.poll( () =>
			page.evaluate(
				() =>
					document.documentElement.scrollWidth -
					document.documentElement.clientWidth
			)
		)
		.toBe( 0 );
}
