/** Makes an element, for the few controls that a guest gets without React. Children that are strings stay text. */
export function element< Tag extends keyof HTMLElementTagNameMap >(
	tag: Tag,
	attributes: Record< string, string > = {},
	...children: ( Node | string )[]
): HTMLElementTagNameMap[ Tag ] {
	const made = document.createElement( tag );
	for ( const [ name, value ] of Object.entries( attributes ) ) {
		made.setAttribute( name, value );
	}
	made.append( ...children );

	return made;
}

export function button(
	className: string,
	label: string,
	onClick: () => unknown
): HTMLButtonElement {
	const made = element(
		'button',
		{ type: 'button', class: className },
		label
	);
	made.addEventListener( 'click', onClick );

	return made;
}
