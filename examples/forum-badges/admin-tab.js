// @ts-check
/** The Badges tab of OForum's panel. Plain JavaScript: it needs no build. */
( () => {
	const { wp, forumBadges } = /** @type {import('./globals').Globals} */ (
		/** @type {unknown} */ ( window )
	);
	const { __ } = wp.i18n;

	/**
	 * @param {string}      text
	 * @param {HTMLElement} control
	 */
	function labelled( text, control ) {
		const label = document.createElement( 'label' );
		label.style.display = 'grid';
		label.append( text, control );

		return label;
	}

	/** @param {HTMLElement} element */
	function render( element ) {
		const login = Object.assign( document.createElement( 'input' ), {
			type: 'text',
			required: true,
		} );
		const badge = document.createElement( 'select' );
		for ( const [ slug, name ] of Object.entries( forumBadges ) ) {
			badge.add( new window.Option( name, slug ) );
		}
		const button = Object.assign( document.createElement( 'button' ), {
			className: 'button button-primary',
			textContent: __( 'Give badge', 'forum-badges' ),
		} );
		const outcome = Object.assign( document.createElement( 'p' ), {
			role: 'status',
		} );

		const form = document.createElement( 'form' );
		form.className = 'kit-card';
		form.style.maxWidth = '26em';
		form.append(
			labelled( __( 'Username', 'forum-badges' ), login ),
			labelled( __( 'Badge', 'forum-badges' ), badge ),
			button,
			outcome
		);
		form.addEventListener( 'submit', async ( event ) => {
			event.preventDefault();
			// An error has a message too.
			const answer = await wp
				.apiFetch( {
					path: '/forum-badges/v1/awards',
					method: 'POST',
					data: { login: login.value, badge: badge.value },
				} )
				.catch( ( error ) => error );
			outcome.textContent = answer.message;
		} );
		element.append( form );
	}

	wp.hooks.addFilter( 'oforum.adminTabs', 'forum-badges', ( tabs ) => [
		...tabs,
		{ id: 'badges', label: __( 'Badges', 'forum-badges' ), render },
	] );
} )();
