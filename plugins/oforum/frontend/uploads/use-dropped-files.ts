import { useEffect, type RefObject } from 'react';

/** Takes the files that are pasted or dropped anywhere in a form, before its editor does. */
export function useDroppedFiles(
	form: RefObject< HTMLFormElement | null >,
	onFiles: ( files: File[] ) => void
): void {
	function take( event: Event, data: DataTransfer | null ) {
		// A word processor offers a picture of the copied text beside that text.
		const isText =
			event.type === 'paste' &&
			data?.types.includes( 'text/html' ) &&
			data.getData( 'text/plain' ).trim();
		if ( data?.files.length && ! isText ) {
			event.preventDefault();
			event.stopPropagation();
			onFiles( [ ...data.files ] );
		}
	}

	useEffect( () => {
		const element = form.current!;
		const stop = new AbortController();
		const options = { capture: true, signal: stop.signal };
		element.addEventListener(
			'paste',
			( event ) => take( event, event.clipboardData ),
			options
		);
		element.addEventListener(
			'drop',
			( event ) => take( event, event.dataTransfer ),
			options
		);
		element.addEventListener(
			'dragover',
			( event ) =>
				event.dataTransfer?.types.includes( 'Files' ) &&
				event.preventDefault(),
			options
		);

		return () => stop.abort();
	} );
}
