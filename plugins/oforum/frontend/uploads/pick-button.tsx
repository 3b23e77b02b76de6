import { useRef } from 'react';
import type { UploadKind } from './kinds';

export function PickButton( {
	kind,
	onFiles,
}: {
	kind: UploadKind;
	onFiles: ( files: File[] ) => void;
} ) {
	const input = useRef< HTMLInputElement >( null );

	return (
		<>
			<button
				type="button"
				className="of-tool"
				onClick={ () => input.current?.click() }
			>
				{ kind.label }
			</button>
			<input
				ref={ input }
				type="file"
				data-of-upload={ kind.id }
				accept={ kind.accept }
				multiple
				hidden
				onChange={ ( { target } ) => {
					onFiles( [ ...( target.files ?? [] ) ] );
					// Or picking the same file again would do nothing.
					target.value = '';
				} }
			/>
		</>
	);
}
