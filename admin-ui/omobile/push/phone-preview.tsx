import { __ } from '@wordpress/i18n';
import { bell, Icon } from '@wordpress/icons';
import { useState } from 'react';
import { useSettled } from '#kit';

interface Wording {
	title: string;
	body: string;
	ab_variant?: string;
}

/** A lock screen with the push, or with each of its variants. */
export function PhonePreview( {
	push,
}: {
	push: Wording & { image_url: string; variants: Wording[] };
} ) {
	const image = useSettled( push.image_url.trim() );
	const [ broken, setBroken ] = useState( '' );

	return (
		<figure
			className="omobile-phone"
			aria-label={ __( 'Preview', 'omobile' ) }
		>
			<span className="omobile-phone__clock" aria-hidden>
				{ new Date().toLocaleTimeString( undefined, {
					hour: '2-digit',
					minute: '2-digit',
					hourCycle: 'h23',
				} ) }
			</span>
			{ ( push.variants.length ? push.variants : [ push ] ).map(
				( { title, body, ab_variant }, index ) => (
					<div key={ index } className="omobile-phone__push">
						<span className="omobile-phone__icon">
							{ ab_variant?.slice( 0, 1 ) || (
								<Icon icon={ bell } />
							) }
						</span>
						<div dir="auto">
							<strong>
								{ title ||
									( body
										? ''
										: __( 'Your title', 'omobile' ) ) }
							</strong>
							<p>
								{ body ||
									( title
										? ''
										: __(
												'Your message shows here.',
												'omobile'
											) ) }
							</p>
						</div>
						{ /^https?:\/\/./i.test( image ) &&
							image !== broken && (
								<img
									src={ image }
									alt=""
									referrerPolicy="no-referrer"
									onError={ () => setBroken( image ) }
								/>
							) }
					</div>
				)
			) }
		</figure>
	);
}
