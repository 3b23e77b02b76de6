<?php

declare( strict_types=1 );

namespace OForum\SignIn;

use OForum\Access\Viewer;
use OForum\Pages\Assets;
use OForum\Pages\Query;
use OForum\Pages\Screen;
use OForum\Permalinks\Urls;

/**
 * Shows the forms. They post to wp-login.php, so whatever guards that page guards them: a plugin, a firewall or the web server.
 *
 * @internal
 */
final class SignInScreen {
	/** What wp-login.php calls each step. */
	private const ACTIONS = array(
		'sign-in'       => 'login',
		'register'      => 'register',
		'lost-password' => 'lostpassword',
		'set-password'  => 'resetpass',
	);

	public function __construct( private Entrance $entrance, private HandOver $hand_over, private Urls $urls ) {}

	public function make( Viewer $viewer ): Screen {
		$step      = Query::choice( 'step', array_keys( self::ACTIONS ) );
		$notices   = explode( ',', Query::text( 'notice' ) );
		$wanted    = FormAddress::within_site( Query::text( 'redirect_to' ) );
		$return_to = '' === $wanted ? $this->urls->forum() : $wanted;
		$reset     = 'set-password' === $step ? PasswordLink::opened() : null;
		if ( 'set-password' === $step && ! $reset ) {
			$step    = 'lost-password';
			$notices = array( 'link_expired' );
		}
		$is_open   = $this->entrance->takes_registrations();
		$is_closed = 'register' === $step && ! $is_open;

		if ( $viewer->id && in_array( $step, array( 'sign-in', 'register' ), true ) ) {
			FormAddress::leave_for( $return_to );
		}
		$is_waiting = (bool) array_intersect( $notices, array( 'registered', 'link_sent' ) );
		if ( ! $is_closed && ! $is_waiting && ! $reset && $this->hand_over->is_needed( $step ) ) {
			WayBack::remember( $return_to );
			$this->leave_for_own_form( $this->hand_over->url( $step, $return_to ) );
		}

		$form_url = $this->entrance->form_url( $return_to );
		$title    = self::title( $step, $is_waiting, $is_closed );
		$args     = array(
			'step'         => $step,
			'title'        => $title,
			'has_form'     => ! $is_closed && ! $is_waiting,
			'notices'      => Notices::of( $is_closed ? array( 'closed' ) : $notices ),
			'action_url'   => site_url( 'wp-login.php?action=' . self::ACTIONS[ $step ], 'login_post' ),
			'form_url'     => $form_url,
			'redirect_to'  => 'sign-in' === $step ? $return_to : FormAddress::of_step( $form_url, $step, 'register' === $step ? 'registered' : 'link_sent' ),
			'return_url'   => $return_to,
			'register_url' => $is_open ? FormAddress::of_step( $form_url, 'register' ) : null,
			'lost_url'     => FormAddress::of_step( $form_url, 'lost-password' ),
			'login'        => FormAddress::sent( 'sign-in' === $step ? 'log' : 'user_login' ),
			'email'        => FormAddress::sent( 'user_email' ),
			'reset'        => $reset,
			'form_hook'    => HandOver::FORM_HOOKS[ $step ],
		);

		$screen            = new Screen( 'sign-in-page', array( $title ), $args );
		$screen->indexed   = false;
		$screen->is_secret = true;
		Assets::add_member_styles();
		send_frame_options_header();

		return $screen;
	}

	/** The site chose this address, not the visitor, and a single sign-on's is on another host. */
	private function leave_for_own_form( string $url ): void {
		nocache_headers();
		// phpcs:ignore WordPress.Security.SafeRedirect -- See above.
		if ( wp_redirect( $url ) ) {
			exit;
		}
	}

	private static function title( string $step, bool $is_waiting, bool $is_closed ): string {
		return match ( true ) {
			$is_closed => __( 'Registration is closed', 'oforum' ),
			$is_waiting => __( 'Check your mail', 'oforum' ),
			'register' === $step => __( 'Register', 'oforum' ),
			'lost-password' === $step => __( 'Reset your password', 'oforum' ),
			'set-password' === $step => __( 'Choose a password', 'oforum' ),
			default => __( 'Sign in', 'oforum' ),
		};
	}
}
