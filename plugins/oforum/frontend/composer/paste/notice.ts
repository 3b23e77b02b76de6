import { __, _n, sprintf } from '@wordpress/i18n';
import type { Conversion } from './convert';
import type { Unkept } from './media';

/** What the writer is told of a paste. */
export interface PasteNotice {
	message: string;
	/** Whether undoing it gives the plain text. */
	isConverted: boolean;
}

const conversions = () => ( {
	list: __( 'Pasted as a list.', 'oforum' ),
	markdown: __( 'Pasted as Markdown.', 'oforum' ),
	table: __( 'Pasted as a table.', 'oforum' ),
} );

export function noticeOf(
	{ linked, lost }: Unkept,
	kind?: Conversion[ 'kind' ]
): PasteNotice | null {
	const sentences = [
		kind && conversions()[ kind ],
		linked &&
			sprintf(
				/* translators: %d: a number. */
				_n(
					'%d image or video from another site became a link.',
					'%d images or videos from other sites became links.',
					linked,
					'oforum'
				),
				linked
			),
		lost &&
			sprintf(
				/* translators: %d: a number. */
				_n(
					'%d image could not be pasted with the text. Add it on its own.',
					'%d images could not be pasted with the text. Add them on their own.',
					lost,
					'oforum'
				),
				lost
			),
	].filter( Boolean );

	return sentences.length
		? { message: sentences.join( ' ' ), isConverted: !! kind }
		: null;
}
