import { layer } from './layer';

const SHOWN_MS = 8000;

const render = layer();
let timer: ReturnType< typeof setTimeout > | undefined;

// Screen readers announce a change to a region that was already there.
const draw = ( content: React.ReactNode ) =>
	render( <div role="status">{ content }</div> );
draw( null );

export function toast(
	message: string,
	action?: { label: string; run: () => void }
): void {
	clearTimeout( timer );
	timer = setTimeout( () => draw( null ), SHOWN_MS );
	draw(
		<div className="of-toast">
			{ message }
			{ action && (
				<button
					type="button"
					className="of-tool"
					onClick={ () => {
						draw( null );
						action.run();
					} }
				>
					{ action.label }
				</button>
			) }
		</div>
	);
}
