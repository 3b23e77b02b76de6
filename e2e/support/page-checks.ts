import { createRequire } from 'node:module';
import type { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

type Violations = Awaited<
	ReturnType< AxeBuilder[ 'analyze' ] >
>[ 'violations' ];

const AXE_SOURCE: string = createRequire(
	createRequire( import.meta.url ).resolve( '@axe-core/playwright' )
)( 'axe-core' ).source;

/** What axe finds serious in a part of the page, by all its rules or by one. */
export async function seriousViolations(
	page: Page,
	selector: string,
	rule?: string
): Promise< string[] > {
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
	// AxeBuilder would load axe anew, and open a second page, for each run.
	if ( ! ( await page.evaluate( () => 'axe' in window ) ) ) {
		await page.evaluate( AXE_SOURCE );
	}
	const options = {
		resultTypes: [ 'violations' ],
		runOnly: rule && [ rule ],
	};
	const violations = await page.evaluate< Violations >(
		`axe.run( ${ JSON.stringify( selector ) }, ${ JSON.stringify( options ) } ).then( ( result ) => result.violations )`
	);
	const serious = violations.filter(
		( { impact } ) => impact === 'serious' || impact === 'critical'
	);

	return serious.flatMap( ( { id, nodes } ) =>
		nodes.map(
			( node ) => `${ id }: ${ node.html }\n${ node.failureSummary }`
		)
	);
}

/** Axe finds nothing serious in the part of the page that is ours. */
export async function expectAccessible(
	page: Page,
	selector: string
): Promise< void > {
	expect( await seriousViolations( page, selector ) ).toEqual( [] );
}

/** Text that a box hides at its side, with no way to scroll to it and no ellipsis to say so. */
export const clippedText = (
	page: Page,
	selector: string
): Promise< string[] > =>
	page.locator( selector ).evaluate( ( root ) => {
		const clipped: string[] = [];
		const walker = document.createTreeWalker( root, NodeFilter.SHOW_TEXT );
		const range = document.createRange();

		for ( let node = walker.nextNode(); node; node = walker.nextNode() ) {
			range.selectNode( node );
			const text = range.getBoundingClientRect();
			for (
				let box = node.parentElement;
				box && text.width;
				box = box.parentElement
			) {
				const { overflowX, textOverflow } = getComputedStyle( box );
				if ( overflowX === 'visible' ) {
					continue;
				}
				const { left, right, width } = box.getBoundingClientRect();
				// A box of one pixel holds text for screen readers.
				const hides =
					[ 'hidden', 'clip' ].includes( overflowX ) &&
					textOverflow !== 'ellipsis' &&
					width > 1;
				if (
					hides &&
					( text.left < left - 1 || text.right > right + 1 )
				) {
					clipped.push( node.textContent! );
				}
				break;
			}
		}

		return clipped;
	} );

/** Text of a table's cells that is not whole on a narrow screen: hidden, shortened, or reached only by scrolling sideways. */
export const cutOffCells = (
	page: Page,
	selector: string
): Promise< string[] > =>
	page.locator( selector ).evaluate( ( root ) => {
		const cutOff: string[] = [];
		const walker = document.createTreeWalker( root, NodeFilter.SHOW_TEXT );
		const range = document.createRange();

		for ( let node = walker.nextNode(); node; node = walker.nextNode() ) {
			range.selectNode( node );
			const text = range.getBoundingClientRect();
			if ( ! text.width || ! node.parentElement?.closest( 'td, th' ) ) {
				continue;
			}

			const frames: DOMRect[] = [];
			for (
				let box = node.parentElement;
				box;
				box = box.parentElement!
			) {
				if ( getComputedStyle( box ).overflowX !== 'visible' ) {
					frames.push( box.getBoundingClientRect() );
				}
			}
			const isForScreenReaders = frames.some(
				( { width } ) => width <= 1
			);
			const sticksOut = frames.some(
				( { left, right } ) =>
					text.left < left - 1 || text.right > right + 1
			);
			if ( sticksOut && ! isForScreenReaders ) {
				cutOff.push( node.textContent! );
			}
		}

		return cutOff;
	} );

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
