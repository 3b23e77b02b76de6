import '../features';
import { screens } from '../lists';
import { WithQueries } from '../parts/with-queries';
import { reactRoot } from './react-root';

/** Draws the screen that a template asks for with `data-of-mount`. */
export async function mount( place: HTMLElement ): Promise< void > {
	const Screen = await screens
		.all()
		.find( ( { id } ) => id === place.dataset.ofMount )
		?.load();

	if ( Screen ) {
		reactRoot( place ).render(
			<WithQueries>
				<Screen />
			</WithQueries>
		);
	}
}
