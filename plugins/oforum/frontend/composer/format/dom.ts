/** Changes HTML through its elements. A template loads no image and runs no script. */
export function rework(
	html: string,
	change: ( root: DocumentFragment ) => void
): string {
	const template = document.createElement( 'template' );
	template.innerHTML = html;
	change( template.content );

	return template.innerHTML;
}

/** Puts an element of another name in this one's place, with the same content. */
export function rename( element: Element, name: string ): HTMLElement {
	const renamed = element.ownerDocument.createElement( name );
	renamed.append( ...element.childNodes );
	element.replaceWith( renamed );

	return renamed;
}

/** The first piece of text in an element that is more than space. */
export function firstText( element: Element ): Text | null {
	const walker = element.ownerDocument.createTreeWalker(
		element,
		window.NodeFilter.SHOW_TEXT
	);
	while ( walker.nextNode() ) {
		if ( walker.currentNode.textContent?.trim() ) {
			return walker.currentNode as Text;
		}
	}

	return null;
}
