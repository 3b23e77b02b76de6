import { element } from './element';
import '../parts/parts.css';

/** A modal dialog without React. Escape and a click outside close it, and the browser gives the focus back. */
export function openDialog(
	title: string,
	...content: Node[]
): HTMLDialogElement {
	const dialog = element(
		'dialog',
		{ class: 'of-dialog', 'aria-label': title, closedby: 'any' },
		element( 'h2', {}, title ),
		...content
	);
	const layer = element( 'div', { class: 'of-root of-layer' }, dialog );

	dialog.addEventListener( 'close', () => layer.remove() );
	document.body.append( layer );
	dialog.showModal();

	return dialog;
}
