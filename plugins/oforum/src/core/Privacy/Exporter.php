<?php

declare( strict_types=1 );

namespace OForum\Privacy;

use OForum\App\PushPreferences;
use OForum\Content\Text;
use OForum\Levels\Levels;
use OForum\Levels\Trust;
use OForum\Standing\Standings;
use OForum\Storage\PostMeta;
use OForum\Subscriptions\Preferences;

/**
 * A member's data for Tools > Export Personal Data. Other people's posts appear only by their ids.
 *
 * @internal
 */
final class Exporter {
	private const PER_PAGE = 200;

	public function __construct( private PersonalDataStore $store, private Standings $standings, private Trust $trust ) {}

	/**
	 * @param array<string, mixed> $exporters
	 * @return array<string, mixed>
	 */
	public function register( array $exporters ): array {
		foreach ( array(
			'profile'       => __( 'Forum profile', 'oforum' ),
			'posts'         => __( 'Forum posts', 'oforum' ),
			'edits'         => __( 'Earlier versions of forum posts', 'oforum' ),
			'reactions'     => __( 'Forum reactions', 'oforum' ),
			'ballots'       => __( 'Forum votes', 'oforum' ),
			'bookmarks'     => __( 'Forum bookmarks', 'oforum' ),
			'reads'         => __( 'Forum reading positions', 'oforum' ),
			'subscriptions' => __( 'Forum subscriptions', 'oforum' ),
			'notifications' => __( 'Forum notifications', 'oforum' ),
			'reports'       => __( 'Forum reports', 'oforum' ),
			'blocks'        => __( 'Blocked forum members', 'oforum' ),
		) as $kind => $label ) {
			$exporters[ "oforum-{$kind}" ] = array(
				'exporter_friendly_name' => $label,
				'callback'               => fn( string $email, int $page = 1 ): array => $this->export( $kind, $label, $email, $page ),
			);
		}

		return $exporters;
	}

	/**
	 * @param 'profile'|value-of<PersonalDataStore::KINDS> $kind
	 * @return array{data: list<array<string, mixed>>, done: bool}
	 */
	private function export( string $kind, string $label, string $email, int $page ): array {
		$user = get_user_by( 'email', $email );
		$rows = match ( true ) {
			! $user => array(),
			'profile' === $kind => array( $this->profile( $user->ID ) ),
			default => $this->store->page( $kind, $user->ID, $page, self::PER_PAGE ),
		};

		PostMeta::load( 'posts' === $kind ? array_map( 'intval', array_column( $rows, 'id' ) ) : array() );

		$data = array();
		foreach ( $rows as $row ) {
			$fields = array_diff( array_map( 'strval', self::fields( $kind, $row ) + array( __( 'Date (UTC)', 'oforum' ) => $row['created_at'] ?? '' ) ), array( '' ) );
			$data[] = array(
				'group_id'    => "oforum-{$kind}",
				'group_label' => $label,
				'item_id'     => "oforum-{$kind}-{$row['id']}",
				'data'        => array_map( static fn( string $name, string $value ): array => compact( 'name', 'value' ), array_keys( $fields ), $fields ),
			);
		}

		return array(
			'data' => $data,
			'done' => count( $rows ) < self::PER_PAGE,
		);
	}

	/**
	 * Core shows each value as HTML, so text is escaped here.
	 *
	 * @param array<string, mixed> $row
	 * @return array<string, mixed>
	 */
	private static function fields( string $kind, array $row ): array {
		return match ( $kind ) {
			'profile' => array(
				__( 'Permission level', 'oforum' )       => Levels::label( $row['level'] ),
				__( 'Trust level', 'oforum' )            => Trust::label( $row['trust_level'] ),
				__( 'Suspended until', 'oforum' )        => $row['suspended_until'],
				__( 'Reason', 'oforum' )                 => Text::encode( $row['reason'] ),
				__( 'Mail about mentions', 'oforum' )    => $row['personal_frequency'],
				__( 'Mail about own threads', 'oforum' ) => $row['own_thread_frequency'],
				__( 'Pushes turned off', 'oforum' )      => implode( ', ', array_keys( PushPreferences::of( $row['id'] ), false, true ) ),
			),
			'posts' => array(
				__( 'Title', 'oforum' )      => $row['post_title'],
				__( 'Text', 'oforum' )       => $row['post_content'],
				__( 'Status', 'oforum' )     => $row['post_status'],
				__( 'Address', 'oforum' )    => get_permalink( (int) $row['id'] ),
				__( 'IP address', 'oforum' ) => PostMeta::text( (int) $row['id'], 'of_author_ip' ),
			),
			'edits' => array(
				__( 'Post', 'oforum' )  => $row['post_id'],
				__( 'Title', 'oforum' ) => $row['title'],
				__( 'Text', 'oforum' )  => $row['content'],
			),
			'ballots' => array(
				__( 'Post', 'oforum' )    => $row['id'],
				__( 'Options', 'oforum' ) => implode( ', ', array_filter( range( 1, 20 ), static fn( int $number ): bool => (bool) ( (int) $row['choices'] >> $number - 1 & 1 ) ) ),
			),
			'blocks' => array( __( 'Member', 'oforum' ) => $row['blocked_id'] ),
			'bookmarks', 'reads' => array( __( 'Post', 'oforum' ) => $row['post_id'] ),
			'reactions' => array(
				__( 'Post', 'oforum' )  => $row['reply_id'],
				__( 'Emoji', 'oforum' ) => Text::encode( $row['emoji'] ),
			),
			'subscriptions' => array(
				__( 'Follows', 'oforum' )   => "{$row['sub_type']} {$row['object_id']}",
				__( 'Frequency', 'oforum' ) => $row['frequency'],
			),
			'notifications' => array( __( 'Message', 'oforum' ) => Text::encode( $row['message'] ) ),
			default => array(
				__( 'Post', 'oforum' )    => $row['post_id'],
				__( 'Reason', 'oforum' )  => $row['reason'],
				__( 'Details', 'oforum' ) => Text::encode( (string) $row['detail'] ),
			),
		};
	}

	/** @return array<string, mixed> An administrator makes the export, but it is the member who reads it. */
	private function profile( int $user_id ): array {
		$trust_level = $this->trust->level_for( $this->trust->own_post_count( $user_id ) );

		return compact( 'trust_level' ) + $this->standings->own( $user_id ) + Preferences::of( $user_id );
	}
}
