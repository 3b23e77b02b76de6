import { __, sprintf } from '@wordpress/i18n';
import { escapeHtml } from './markdown';

/** Selected words as a quotation that names who wrote them. */
export function quotationOf( words: string, author: string ): string {
	const paragraphs = words
		.split( /\n\s*\n/ )
		.filter( ( paragraph ) => paragraph.trim() )
		.map(
			( paragraph ) =>
				`<p>${ escapeHtml( paragraph.replace( /^\n+/, '' ).trimEnd() ).replaceAll( '\n', '<br>' ) }</p>`
		);
	/* translators: %s: a member's name, above their words. */
	const byline = sprintf( __( '%s wrote:', 'oforum' ), author );

	return `<blockquote><p><strong>${ escapeHtml( byline ) }</strong></p>${ paragraphs.join( '' ) }</blockquote>`;
}
