import { layer } from '../overlay/layer';
import { draftName, type Task } from './task';

const render = layer();

/** The editor is the heaviest part of the forum, so it loads only when someone starts to write. */
export async function compose( task: Task ): Promise< void > {
	const { Composer } = await import( './composer' );
	const opener = document.body.ownerDocument
		.activeElement as HTMLElement | null;

	render(
		<Composer
			key={ draftName( task ) }
			task={ task }
			onClose={ () => {
				render( null );
				opener?.focus( { preventScroll: true } );
			} }
		/>
	);
}
