import { __, sprintf } from '@wordpress/i18n';
import { escapeHtml } from './markdown';
import { asPost } from './paste/as-post';

/** A selected part of a post as a quotation that names who wrote it. */
export function quotationOf( selected: string, author: string ): string {
	/* translators: %s: a member's name, above their words. */
	const byline = sprintf( __( '%s wrote:', 'oforum' ), author );

	return `<blockquote><p><strong>${ escapeHtml( byline ) }</strong></p>${ asPost( selected ).html }</blockquote>`;
}
