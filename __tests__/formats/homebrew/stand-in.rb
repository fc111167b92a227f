# Loads the formulae and casks named in ARGV as each kind of machine would, against a stand-in for
# Homebrew's language, and prints what they declare and install. An unknown stanza is an error.
require "json"

module OS
  def self.mac? = $machine[0] == "macos"
  def self.linux? = $machine[0] == "linux"
end

module Hardware
  module CPU
    def self.arm? = $machine[1].start_with?("arm")
    def self.intel? = !arm?
    def self.is_64_bit? = $machine[1].end_with?("64")
    def self.is_32_bit? = !is_64_bit?
  end
end

module Stanzas
  %i[desc homepage url sha256 license].each do |key|
    define_method(key) { |value| $seen[key] = value }
  end
  def version(value = $seen[:version]) = $seen[:version] = value
  def depends_on(need) = $seen[:needs] << need
  def on_macos = OS.mac? && yield
  def on_linux = OS.linux? && yield
  def on_arm = Hardware::CPU.arm? && yield
  def on_intel = Hardware::CPU.intel? && yield
end

class Formula
  extend Stanzas
  def self.test = nil
  def bin = Object.new.tap { |it| def it.install(path) = $seen[:installs] << path }
end

class Cask
  include Stanzas
  def name(_) = nil
  def binary(path) = $seen[:installs] << path
end

def cask(_token, &body) = Cask.new.instance_eval(&body)

MACHINES = %w[macos-arm64 macos-x86_64 linux-arm64 linux-x86_64 linux-armv7]
files = ARGV.map do |path|
  MACHINES.to_h do |machine|
    $machine = machine.split("-")
    $seen = { needs: [], installs: [] }
    namespace = Module.new
    namespace.module_eval(File.read(path, encoding: "UTF-8"), path)
    namespace::Foo.new.install if namespace.const_defined?(:Foo, false)
    [machine, $seen]
  end
end
puts JSON.generate(files)
