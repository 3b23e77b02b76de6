<?php
/**
 * A page that an add-on has registered.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

OF_Template::part( 'top', $args );
?>
<h1 class="of-title"><?php echo esc_textarea( $args['title'] ); ?></h1>
<?php OF_Template::part( 'add-on', $args ); ?>
