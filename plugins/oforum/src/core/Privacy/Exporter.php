<?php

declare( strict_types=1 );

namespace OForum\Privacy;

use OForum\Runtime\Privacy\Person;
use OForum\Runtime\Privacy\PersonalData;

/**
 * Gives Tools > Export Personal Data each kind of record that a feature has declared.
 *
 * @internal
 */
final class Exporter {
	public function __construct( private PersonalData $data ) {}

	/**
	 * @param array<string, mixed> $exporters
	 * @return array<string, mixed>
	 */
	public function register( array $exporters ): array {
		foreach ( $this->data->titles() as $group => $title ) {
			$exporters[ "oforum-{$group}" ] = array(
				'exporter_friendly_name' => $title,
				'callback'               => fn( string $email, int $page = 1 ): array => $this->export( $group, $email, $page ),
			);
		}

		return $exporters;
	}

	/** @return array{data: list<array<string, mixed>>, done: bool} */
	private function export( string $group, string $email, int $page ): array {
		$user = get_user_by( 'email', $email );

		// The id 0 would find the posts of every deleted member.
		return $this->data->export( $user ? array( $group ) : array(), new Person( $user ? $user->ID : 0 ), $page );
	}
}
