import { useEditorState, type Editor } from '@tiptap/react';
import { blockTools } from './lists';
import { TableTools } from './table-tools';

blockTools.add( 'composer', () => [
	{ id: 'table', block: 'table', Tools: TableTools },
] );

export function ToolsOfBlock( { editor }: { editor: Editor } ) {
	const shown = useEditorState( {
		editor,
		selector: () =>
			blockTools
				.all()
				.filter( ( { block } ) => editor.isActive( block ) )
				.map( ( { id } ) => id ),
	} );

	return blockTools
		.all()
		.map(
			( { id, Tools } ) =>
				shown.includes( id ) && <Tools key={ id } editor={ editor } />
		);
}
