/** Elements that only stand around the selection, and say nothing about a part of one item, cell or heading. */
const ONLY_AROUND = 'li, td, th, h2, h3, h4, summary';

/** A copy of an element around the selection, with a list's numbers and a spoiler's title as the reader saw them. */
function copyAround( element: Element, inner: Node, range: Range ): Node {
	const copy = element.cloneNode() as Element;
	copy.append( inner );

	if ( element instanceof HTMLOListElement ) {
		const skipped = [ ...element.children ].findIndex( ( item ) =>
			range.intersectsNode( item )
		);
		copy.setAttribute(
			'start',
			String( element.start + Math.max( 0, skipped ) )
		);
	}
	const title = element.querySelector( ':scope > summary' );
	if ( title && ! copy.querySelector( ':scope > summary' ) ) {
		copy.prepend( title.cloneNode( true ) );
	}

	return copy;
}

/** What is selected in a post's text, with the formats around it: code stays code, and a spoiler hidden. Empty for none. */
export function selectedHtml( post: Element | null ): string {
	const text = post?.querySelector( '.of-prose' );
	const selection = post?.ownerDocument.defaultView?.getSelection();
	const range = selection?.rangeCount
		? selection.getRangeAt( 0 ).cloneRange()
		: null;
	if (
		! text ||
		! range ||
		range.collapsed ||
		! range.intersectsNode( text )
	) {
		return '';
	}
	if ( ! text.contains( range.startContainer ) ) {
		range.setStart( text, 0 );
	}
	if ( ! text.contains( range.endContainer ) ) {
		range.setEnd( text, text.childNodes.length );
	}
	// A triple click selects up to the start of the next block.
	while ( ! range.endOffset && range.endContainer !== text ) {
		range.setEndBefore( range.endContainer );
	}

	const holder = range.commonAncestorContainer;
	let copy: Node = range.cloneContents();
	let isInsidePart = false;
	for (
		let element =
			holder instanceof Element ? holder : holder.parentElement!;
		element !== text;
		element = element.parentElement!
	) {
		isInsidePart ||= element.matches( ONLY_AROUND );
		if ( ! isInsidePart || element.matches( 'details' ) ) {
			copy = copyAround( element, copy, range );
		}
	}
	const all = document.createElement( 'div' );
	all.append( copy );

	return all.innerHTML;
}
