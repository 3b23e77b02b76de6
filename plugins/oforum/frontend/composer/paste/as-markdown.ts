/** Pasting in Markdown mode: text stays as it is, and what has a form gets the Markdown for it. */
import { toMarkdown } from '../to-markdown';
import { asPost } from './as-post';
import { convertText } from './convert';
import { isFormatted } from './html';
import { noticeOf, type PasteNotice } from './notice';

/** After an odd number of fences, or of backticks in the line. */
function isInCode( beforeCaret: string ): boolean {
	const count = ( text: string, sign: RegExp ) =>
		text.match( sign )?.length ?? 0;
	const line = beforeCaret.slice( beforeCaret.lastIndexOf( '\n' ) + 1 );

	return (
		count( beforeCaret, /^ *(```|~~~)/gm ) % 2 === 1 ||
		count( line, /`+/g ) % 2 === 1
	);
}

function htmlOf( clipboard: DataTransfer ): string | null {
	const html = clipboard.getData( 'text/html' );
	if ( isFormatted( html ) ) {
		return html;
	}
	const conversion = convertText( clipboard.getData( 'text/plain' ) );

	return conversion?.kind === 'table' ? conversion.html : null;
}

/** Null leaves the paste to the browser. */
export function pastedAsMarkdown(
	clipboard: DataTransfer,
	beforeCaret: string
): { markdown: string; notice: PasteNotice | null } | null {
	// An address that is pasted after `](` is the target of a link.
	const pasted =
		isInCode( beforeCaret ) || beforeCaret.endsWith( '](' )
			? null
			: htmlOf( clipboard );
	if ( ! pasted ) {
		return null;
	}
	const { html: post, ...unkept } = asPost( pasted );
	const needsOwnLine =
		! post.startsWith( '<p>' ) && /\S\n?$/.test( beforeCaret );

	return {
		markdown: ( needsOwnLine ? '\n\n' : '' ) + toMarkdown( post ),
		notice: noticeOf( unkept ),
	};
}
