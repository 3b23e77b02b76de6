<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Copies;

use PluginNamespace\Runtime\Failure;

/**
 * Puts the question to administrators, in wp-admin and in Site Health, and takes their answer.
 *
 * @internal
 */
final class HoldNotice {
	private const ACTION = 'plugin_slug_answer_copy';
	private const MAILED = 'plugin_slug_hold_mailed';

	public function __construct( private Question $question ) {}

	public function show(): void {
		if ( ! $this->speaks_for_all() ) {
			return;
		}
		$can_answer = current_user_can( 'manage_options' );
		$is_open    = $this->question->is_open();
		if ( ! ( $can_answer && $is_open ) && ! $this->is_plugin_page() ) {
			return;
		}

		printf(
			'<div class="notice notice-%s"><p><strong>%s</strong> %s</p>',
			esc_attr( $is_open ? 'warning' : 'info' ),
			esc_html( $this->headline() ),
			esc_html( $this->description() )
		);
		if ( ! $can_answer ) {
			printf( '<p>%s</p>', esc_html__( 'An administrator can change this.', 'plugin-slug' ) );
		} elseif ( $is_open ) {
			$this->print_form( $this->question->may_be_copy() );
		} else {
			printf( '<details><summary>%s</summary>', esc_html__( 'Has this become the live site?', 'plugin-slug' ) );
			$this->print_form( false );
			echo '</details><p></p>';
		}
		echo '</div>';
	}

	public function answer(): void {
		check_admin_referer( self::ACTION );
		if ( ! current_user_can( 'manage_options' ) ) {
			wp_die( esc_html__( 'Only an administrator can say whether this site is a copy.', 'plugin-slug' ), 403 );
		}

		try {
			match ( sanitize_key( $_POST['answer'] ?? '' ) ) {
				'copy' => $this->question->answer_copy(),
				'send' => $this->question->answer_move( true ),
				'discard' => $this->question->answer_move( false ),
				default => throw Failure::invalid( 'answer', __( 'Go back and press one of the buttons.', 'plugin-slug' ) ),
			};
		} catch ( \RuntimeException $failure ) {
			// Either plugin's Failure.
			wp_die( esc_html( $failure->getMessage() ), '', array( 'back_link' => true ) );
		}

		$origin = wp_get_referer();
		wp_safe_redirect( $origin ? $origin : admin_url() );
		exit;
	}

	/** For a live site that is held: nobody may open wp-admin for days. */
	public function mail(): void {
		// Where only some processes see WP_ENVIRONMENT_TYPE, a database comes back again and again.
		if ( get_transient( self::MAILED ) ) {
			return;
		}
		set_transient( self::MAILED, true, DAY_IN_SECONDS );

		$subject = __( 'PluginNamespace sends nothing until you answer', 'plugin-slug' );

		wp_mail(
			get_option( 'admin_email' ),
			sprintf( '[%s] %s', wp_specialchars_decode( get_option( 'blogname' ), ENT_QUOTES ), $subject ),
			__( 'This site’s database has run as a copy, and work from that time still waits. Choose here whether to send or discard it:', 'plugin-slug' )
				. "\n\n" . admin_url()
		);
	}

	/**
	 * @param array<string, array<string, mixed>> $tests
	 * @return array<string, array<string, mixed>>
	 */
	public function add_health_test( array $tests ): array {
		if ( $this->speaks_for_all() ) {
			$tests['direct']['plugin_slug_copy'] = array(
				'label' => 'PluginNamespace',
				'test'  => array( $this, 'health_result' ),
			);
		}

		return $tests;
	}

	/** @return array<string, mixed> */
	public function health_result(): array {
		return array(
			'test'        => 'plugin_slug_copy',
			'label'       => $this->headline(),
			'status'      => $this->question->is_open() ? 'critical' : 'recommended',
			'badge'       => array(
				'label' => 'PluginNamespace',
				'color' => 'blue',
			),
			'description' => '<p>' . esc_html( $this->description() ) . '</p>',
			'actions'     => sprintf(
				'<p><a href="%s">%s</a></p>',
				esc_url( admin_url( 'admin.php?page=plugin-slug' ) ),
				esc_html__( 'Say whether this is the live site', 'plugin-slug' )
			),
		);
	}

	/** Of two plugins that hold, the first one asks. */
	private function speaks_for_all(): bool {
		return 'PluginNamespace' === array_key_first( $this->question->holds() );
	}

	private function is_plugin_page(): bool {
		$screens = array_map( static fn( string $name ): string => 'toplevel_page_' . strtolower( $name ), array_keys( $this->question->holds() ) );

		return in_array( get_current_screen()?->id, $screens, true );
	}

	private function headline(): string {
		return match ( true ) {
			! $this->question->is_open() => __( 'This site is a copy.', 'plugin-slug' ),
			$this->question->may_be_copy() => __( 'Is this a copy of the site, or has the site moved?', 'plugin-slug' ),
			default => __( 'Should the work that waited on a copy be sent?', 'plugin-slug' ),
		};
	}

	private function description(): string {
		/* translators: %s: the names of one or two plugins. */
		$effect = __( 'So nothing goes out from %s: no push, no webhook, and no mail to members.', 'plugin-slug' );
		$effect = sprintf( $effect, wp_sprintf( '%l', array_keys( $this->question->holds() ) ) );

		return "{$this->question->explain()} {$effect}";
	}

	private function print_form( bool $offers_copy ): void {
		try {
			$waiting = $this->question->waiting();
		} catch ( \RuntimeException $failure ) {
			// Either plugin's Failure. Nobody should choose without knowing what waits.
			printf( '<p>%s</p>', esc_html( $failure->getMessage() ) );
			return;
		}

		$buttons = $offers_copy ? array( 'copy' => __( 'It is a copy: send nothing', 'plugin-slug' ) ) : array();
		if ( $waiting ) {
			printf( '<p>%s</p><ul class="ul-disc">', esc_html__( 'Waiting to be sent:', 'plugin-slug' ) );
			foreach ( $waiting as $line ) {
				printf( '<li>%s</li>', esc_html( $line ) );
			}
			echo '</ul>';
			$buttons['discard'] = __( 'It is live: discard what waits', 'plugin-slug' );
			$buttons['send']    = __( 'It is live: send what waits', 'plugin-slug' );
		} else {
			// What is queued while this page stays open has not been shown, so it is not sent.
			$buttons['discard'] = __( 'It is live: start sending', 'plugin-slug' );
		}

		printf( '<form method="post" action="%s">', esc_url( admin_url( 'admin-post.php?action=' . self::ACTION ) ) );
		// Not wp_nonce_field(), whose id the page's own form has too.
		printf( '<input type="hidden" name="_wpnonce" value="%s">', esc_attr( wp_create_nonce( self::ACTION ) ) );
		echo '<p style="display: flex; flex-wrap: wrap; gap: 8px">';
		foreach ( $buttons as $answer => $label ) {
			printf(
				'<button class="button %s" name="answer" value="%s">%s</button>',
				esc_attr( 'copy' === $answer ? 'button-primary' : '' ),
				esc_attr( $answer ),
				esc_html( $label )
			);
		}
		echo '</p></form>';
	}
}
