import { Node } from '@tiptap/core';
import { useEditorState, type Editor } from '@tiptap/react';
import { __ } from '@wordpress/i18n';

export const isUpload = ( url: string ): boolean =>
	[ `${ window.location.origin }/`, window.oforumBoot?.publicUploads ].some(
		( start ) => start && url.startsWith( start )
	) && /[?&]of_image=[0-9a-f]{32}$/.test( url );

/** Only the forum's own uploads: the server would show any other image as text. */
export const imageNode = Node.create( {
	name: 'image',
	inline: true,
	group: 'inline',
	draggable: true,
	addAttributes: () => ( {
		src: {},
		alt: { default: '' },
		width: { default: null },
		height: { default: null },
	} ),
	parseHTML: () => [
		{
			tag: 'img[src]',
			getAttrs: ( element ) =>
				isUpload( element.getAttribute( 'src' )! ) ? null : false,
		},
	],
	renderHTML: ( { HTMLAttributes } ) => [ 'img', HTMLAttributes ],
} );

/** Shows while an image is selected. */
export function ImageDescription( { editor }: { editor: Editor } ) {
	const alt = useEditorState( {
		editor,
		selector: () =>
			editor.isActive( 'image' )
				? String( editor.getAttributes( 'image' ).alt ?? '' )
				: null,
	} );
	const label = __(
		'Describe this image for people who cannot see it',
		'oforum'
	);

	return (
		alt !== null && (
			<input
				key={ editor.state.selection.from }
				className="of-input"
				type="text"
				dir="auto"
				aria-label={ label }
				placeholder={ label }
				defaultValue={ alt }
				onChange={ ( { target } ) =>
					editor
						.chain()
						.updateAttributes( 'image', { alt: target.value } )
						.setNodeSelection( editor.state.selection.from )
						.run()
				}
				onKeyDown={ ( event ) =>
					event.key === 'Enter' && event.preventDefault()
				}
			/>
		)
	);
}
