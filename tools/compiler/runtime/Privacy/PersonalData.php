<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Privacy;

use PluginNamespace\Runtime\Deadline;
use PluginNamespace\Runtime\Manifest;
use PluginNamespace\Runtime\Services;

/**
 * All that the features have declared as personal, in the form that WordPress's privacy tools take.
 *
 * @internal
 */
final class PersonalData {
	public const BATCH = 500;

	/** Core prints a value as HTML: it would keep a link in someone's text, and drop the other tags. */
	public static function as_text( ?string $value ): string {
		return str_replace( '<', '&lt;', (string) preg_replace( '/&(?=#?\w+;)/', '&amp;', (string) $value ) );
	}

	/** @return array<string, string> The title of each group of the export, by its name. */
	public function titles(): array {
		return array_filter( array_map( static fn( array $group ): string => $group['title'], self::groups() ) );
	}

	/**
	 * @param list<string> $names Of the groups to export.
	 * @return array{data: list<array<string, mixed>>, done: bool}
	 */
	public function export( array $names, Person $person, int $page ): array {
		$items = array();
		$done  = true;

		foreach ( $names as $name ) {
			$records = self::source( $name )->export( $person, $page, self::BATCH );
			$done    = $done && count( $records ) < self::BATCH;
			foreach ( $records as $id => $values ) {
				$items[] = array(
					'group_id'    => "plugin_slug-{$name}",
					'group_label' => self::groups()[ $name ]['title'],
					'item_id'     => "plugin_slug-{$name}-{$id}",
					'data'        => self::fields( $values ),
				);
			}
		}

		return array(
			'data' => $items,
			'done' => $done,
		);
	}

	public function holds( string $name, Person $person ): bool {
		return (bool) self::source( $name )->export( $person, 1, 1 );
	}

	/** @return array{int, bool} How many records went, and whether that was all. */
	public function erase( Person $person, Deadline $deadline ): array {
		$removed = 0;

		foreach ( array_keys( self::groups() ) as $name ) {
			do {
				$batch    = self::source( $name )->erase( $person, self::BATCH );
				$removed += $batch;
				if ( $batch >= self::BATCH && $deadline->passed() ) {
					return array( $removed, false );
				}
			} while ( $batch >= self::BATCH );
		}

		return array( $removed, true );
	}

	/**
	 * @param array<string, scalar|null> $values
	 * @return list<array{name: string, value: string}>
	 */
	private static function fields( array $values ): array {
		$fields = array();
		foreach ( array_diff( array_map( 'strval', $values ), array( '', '[]' ) ) as $name => $value ) {
			$fields[] = compact( 'name', 'value' );
		}

		return $fields;
	}

	/** @return array<string, array{title: string, source: class-string<Source>}> The title is empty where nothing is exported. */
	private static function groups(): array {
		return Manifest::load( 'personal-data' );
	}

	private static function source( string $name ): Source {
		return Services::get( self::groups()[ $name ]['source'] );
	}
}
