import { __ } from '@wordpress/i18n';
import { MIN_HEIGHT, type Size } from './use-size';

const STEPS: Record< string, number > = { ArrowUp: 40, ArrowDown: -40 };

/** The composer's top edge: drag it, or use the arrow keys. A double click undoes that. */
export function ResizeHandle( { size }: { size: Size } ) {
	return (
		// eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- A separator that takes the focus is a control.
		<div
			className="of-composer__handle"
			role="separator"
			tabIndex={ 0 }
			aria-label={ __( 'Height of the composer', 'oforum' ) }
			aria-valuemin={ MIN_HEIGHT }
			aria-valuemax={ window.innerHeight }
			aria-valuenow={ size.height ?? MIN_HEIGHT }
			onPointerDown={ ( { currentTarget, pointerId } ) =>
				currentTarget.setPointerCapture( pointerId )
			}
			onPointerMove={ ( { currentTarget, pointerId, clientY } ) =>
				currentTarget.hasPointerCapture( pointerId ) &&
				size.resize(
					window.innerHeight -
						clientY +
						currentTarget.offsetHeight / 2
				)
			}
			onDoubleClick={ () => size.resize( null ) }
			onKeyDown={ ( event ) => {
				const step = STEPS[ event.key ];
				if ( step ) {
					event.preventDefault();
					size.resize(
						event.currentTarget.parentElement!.offsetHeight + step
					);
				}
			} }
		/>
	);
}
