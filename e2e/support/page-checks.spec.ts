import {
	clippedText,
	cutOffCells,
	expect,
	seriousViolations,
	test,
} from '#e2e';

test( 'the page checks find what they are for', async ( { page } ) => {
	await page.setContent( `<main style="white-space: nowrap">
		<p style="width: 20px; overflow: hidden">Hidden at its side</p>
		<p style="width: 20px; overflow: hidden; text-overflow: ellipsis">Ends in an ellipsis</p>
		<p style="width: 20px; overflow: auto" tabindex="0">Can be scrolled</p>
		<p style="color: #eee">Too faint</p>
		<button></button>
		<div style="width: 60px; overflow: auto" tabindex="0"><table><tr><td>Fits</td><td>Needs scrolling</td></tr></table></div>
		<table><tr><td><p style="width: 20px; overflow: hidden; text-overflow: ellipsis">Shortened</p></td></tr></table>
	</main>` );

	expect( await clippedText( page, 'main' ) ).toEqual( [
		'Hidden at its side',
	] );
	expect( await cutOffCells( page, 'main' ) ).toEqual( [
		'Needs scrolling',
		'Shortened',
	] );
	expect( await seriousViolations( page, 'main' ) ).toEqual( [
		expect.stringMatching( /^button-name/ ),
		expect.stringMatching( /^color-contrast/ ),
	] );
	expect(
		await seriousViolations( page, 'main', 'color-contrast' )
	).toHaveLength( 1 );
} );
