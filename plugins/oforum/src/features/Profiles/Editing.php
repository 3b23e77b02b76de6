<?php

declare( strict_types=1 );

namespace OForum\Profiles;

use OForum\Access\Abilities;
use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Images\Picture;
use OForum\Levels\Levels;
use OForum\Members\Members;
use OForum\PageCache\MemberChanges;
use OForum\PageCache\StalePages;
use OForum\Runtime\Failure;
use OForum\Runtime\PublicName;
use OForum\Runtime\RateLimitStore;
use OForum\Runtime\Settings;
use OForum\Uploads\Incoming;
use WP_REST_Request;
use WP_User;

/**
 * A member changes their own profile, by the form or by a route.
 *
 * @internal
 * @phpstan-import-type OwnProfileShape from \OForum\Runtime\Shapes
 * @phpstan-import-type Stored from Details
 */
final class Editing {
	/** A change can empty the page cache. */
	private const CHANGES_AN_HOUR = 30;

	public function __construct(
		private OwnerFields $fields,
		private Pictures $pictures,
		private Settings $settings,
		private RateLimitStore $limits,
		private MemberChanges $changes,
		private StalePages $stale
	) {}

	/** @return OwnProfileShape */
	public function own( Viewer $viewer ): array {
		Abilities::demand_reader( $viewer );
		$user    = Members::demand( $viewer->id );
		$details = Details::of( $user->ID );

		return array(
			'name'      => Text::decode( PublicName::of( $user ) ),
			'picture'   => $this->pictures->url_of( $user->ID ),
			'bio'       => ProfileViews::bio( $user ),
			'links'     => $details['links'],
			'signature' => $details['signature'],
			'fields'    => $this->fields->with( $details['fields'] ),
			'listed'    => Details::is_listed( $user->ID ),
		);
	}

	/**
	 * Nothing is saved unless all of it can be. What has not changed is not checked again.
	 *
	 * @param array<string, mixed> $input
	 * @return OwnProfileShape
	 */
	public function update( array $input, Viewer $viewer ): array {
		$before  = $this->own( $viewer );
		$changed = self::changes( $input, $before );
		$user    = Members::demand( $viewer->id );
		// Even someone who is banned may leave the list.
		if ( array_diff_key( $changed, array( 'listed' => true ) ) ) {
			Abilities::demand_writer( 'edit', $viewer );
		}
		$account = self::checked_account( $changed, $user );
		$details = $this->checked_details( $changed, Details::of( $user->ID ) );
		if ( ! $changed ) {
			return $before;
		}

		$this->count_change( $viewer );
		$saved = $account ? wp_update_user( wp_slash( array( 'ID' => $user->ID ) + $account ) ) : null;
		if ( is_wp_error( $saved ) ) {
			throw new Failure( 'oforum_profile_refused', wp_strip_all_tags( $saved->get_error_message() ) );
		}
		Details::save( $user->ID, $details );
		Levels::set_option( Details::UNLISTED, $user->ID, ( $changed['listed'] ?? $before['listed'] ) ? null : 1 );
		$this->purge( $user->ID, $details['signature'] !== $before['signature'] );

		return $this->own( $viewer );
	}

	/** @return OwnProfileShape */
	public function set_picture( Viewer $viewer, WP_REST_Request $request ): array {
		Abilities::demand_writer( 'upload', $viewer );
		if ( ! $this->takes_pictures() ) {
			throw new Failure( 'oforum_images_off', __( 'This forum does not take pictures.', 'oforum' ), 403 );
		}
		$file = Incoming::from( $request, $this->settings->get( 'of_image_megabytes' ), 'oforum_image_too_large' );
		$this->count_change( $viewer );
		$this->pictures->set( $viewer->id, Picture::from( $file->bytes() ) );
		$this->purge( $viewer->id, true );

		return $this->own( $viewer );
	}

	public function remove_picture( Viewer $viewer ): void {
		if ( $this->pictures->remove( $viewer->id ) ) {
			$this->purge( $viewer->id, true );
		}
	}

	public function takes_pictures(): bool {
		return $this->settings->get( 'of_images_enabled' );
	}

	/**
	 * @param array<string, mixed> $input
	 * @param OwnProfileShape      $before
	 * @return array<string, mixed>
	 */
	private static function changes( array $input, array $before ): array {
		$answers = array_column( $before['fields'], 'value', 'label' );
		$is_new  = static fn( array $answer ): bool => ( $answers[ $answer['label'] ] ?? null ) !== $answer['value'];
		$fields  = array_filter( $input['fields'] ?? array(), $is_new );

		$changed = $fields ? compact( 'fields' ) : array();
		foreach ( array( 'name', 'bio', 'links', 'signature', 'listed' ) as $key ) {
			if ( isset( $input[ $key ] ) && $input[ $key ] !== $before[ $key ] ) {
				$changed[ $key ] = $input[ $key ];
			}
		}

		return $changed;
	}

	/**
	 * @param array<string, mixed> $changed
	 * @return array<string, string> Fields of the WordPress user.
	 */
	private static function checked_account( array $changed, WP_User $user ): array {
		$account = array();
		if ( isset( $changed['name'] ) ) {
			$account['display_name'] = Text::encode( Checks::name( $changed['name'], $user ) );
		}
		if ( isset( $changed['bio'] ) ) {
			$account['description'] = Text::encode( Checks::words( 'bio', $changed['bio'], Checks::BIO_LENGTH ) );
		}

		return $account;
	}

	/**
	 * @param array<string, mixed> $changed
	 * @param Stored               $details
	 * @return Stored
	 */
	private function checked_details( array $changed, array $details ): array {
		if ( isset( $changed['links'] ) ) {
			$details['links'] = Checks::links( $changed['links'] );
		}
		if ( isset( $changed['signature'] ) ) {
			$details['signature'] = Checks::words( 'signature', Text::line( $changed['signature'] ), Checks::LINE_LENGTH );
		}

		$choices = array_column( $this->fields->with( array() ), 'choices', 'label' );
		foreach ( $changed['fields'] ?? array() as $answer ) {
			$value   = Text::line( $answer['value'] );
			$allowed = $choices[ $answer['label'] ] ?? null;
			if ( null === $allowed || ( $allowed && ! in_array( $value, array( '', ...$allowed ), true ) ) ) {
				/* translators: %s: the name of a profile field. */
				throw Failure::invalid( 'fields', sprintf( __( 'This forum has no field “%s”, or not with that choice.', 'oforum' ), $answer['label'] ) );
			}
			$details['fields'][ (string) $answer['label'] ] = $allowed ? $value : Checks::words( 'fields', $value, Checks::LINE_LENGTH );
		}
		$details['fields'] = array_diff( $details['fields'], array( '' ) );

		return $details;
	}

	private function count_change( Viewer $viewer ): void {
		$this->limits->enforce( "profile:{$viewer->id}", self::CHANGES_AN_HOUR, HOUR_IN_SECONDS );
	}

	private function purge( int $user_id, bool $shows_on_posts ): void {
		if ( ! StalePages::is_watched() ) {
			return;
		}
		if ( $shows_on_posts ) {
			$this->changes->on_byline_changed( $user_id );
		}
		$this->stale->add_profile( $user_id );
	}
}
